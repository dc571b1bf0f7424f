import { dirname, resolve } from 'node:path'
import type { LinkToFollow, Route, SiteContext } from '#site/public'
import type { ImportResolver } from './imports.js'
import { MARKDOWN } from './pages.js'

/** The tags, of HTML and of Starlight, whose addresses reach the browser as they are written. */
const PLAIN_TAGS = /^(?:a|area|audio|embed|iframe|img|object|script|source|track|video|linkbutton|linkcard)$/

/** Starlight rewrites no link. Only an image of Markdown or of a hero is imported, and so found among the files. */
export function followLink(link: LinkToFollow, resolveImport: ImportResolver, context: SiteContext): Route {
  const { path, tag, file } = link
  if (tag !== undefined && !PLAIN_TAGS.test(tag))
    return { kind: 'unchecked', reason: 'a component decides where it leads' }
  const isImported =
    link.isEmbedded &&
    (link.syntax === 'front-matter' || (link.syntax === 'markdown' && !path.startsWith('/')))
  if (isImported) {
    const beside = resolve(dirname(file), path)
    const imported = context.isFile(beside) ? beside : resolveImport(path, file)
    if (imported === undefined && /^[@~#$]/.test(path))
      return { kind: 'unchecked', reason: 'Vite resolves it' }
    return { kind: 'file', file: imported ?? beside }
  }
  if (!MARKDOWN.test(path)) return { kind: 'url', path }
  return { kind: 'url', path, hint: "Starlight does not rewrite links to files, so write the page's URL." }
}
