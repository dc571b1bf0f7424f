import type { Content } from '../nodes/content.js'
import type { BlockOrigin, Context } from './contexts.js'
import type { Role } from './role.js'

/** What `declare` can do. */
export interface DeclareContext extends Context {
  /** A role of the site, or one that the page has declared so far. */
  findRole(name: string): Role | undefined
  /** Declares a role for the whole page. */
  defineRole(name: string, role: Role): void
  /**
   * Reads blocks now, so that the whole page can use what they define. Call the result in `run` to get
   * their content. Fails if `origin.file` is one of the files that led here, unless `origin.line` lists
   * lines that leave out the markup which did.
   */
  readBlocks(markdown: string, origin?: BlockOrigin): () => Content
}
