// What the components of an MDX page add to it.
import type { SiteContext } from '../profile.js'
import type { ImportResolver } from './imports.js'
import { MARKDOWN } from './pages.js'

/** What some components bring into a page. */
export interface Additions {
  partials: string[]
  ids: string[]
  /** The name of a component whose ids cannot be known. */
  unknown?: string
}

const IMPORT = /^\s*import\s+(?!type\b)([\w\s,{}*$]+?)\s+from\s*['"]([^'"]+)['"]/gm
const MAKES_NO_IDS = /^(?:@astrojs\/starlight\/components|astro:)/
const WRITTEN_ID = /\sid=["']([^"']+)["']/g
const COMPUTED_ID = /\sid=[{`]|\{id\}|\{\s*\.{3}|set:html|<Content\b/

/** Follows the components that `code` imports and `markup` shows, and those that they show in turn. */
export function additionsOf(
  page: { file: string; code: string; markup: string },
  resolveImport: ImportResolver,
  context: SiteContext,
): Additions {
  const additions: Additions = { partials: [], ids: [] }
  const seen = new Set<string>()
  const waiting = [page]
  for (const { file, code, markup } of waiting) {
    for (const [, names = '', specifier = ''] of code.matchAll(IMPORT)) {
      const name = names.match(/[\w$]+/g)?.find((each) => /^[A-Z]/.test(each) && markup.includes(`<${each}`))
      if (name === undefined || MAKES_NO_IDS.test(specifier)) continue
      const imported = resolveImport(specifier, file)
      if (seen.has(imported ?? specifier)) continue
      seen.add(imported ?? specifier)
      const source = imported === undefined ? undefined : context.read(imported)
      if (imported === undefined || source === undefined) additions.unknown ??= name
      else if (MARKDOWN.test(imported)) additions.partials.push(imported)
      else {
        if (COMPUTED_ID.test(source)) additions.unknown ??= name
        for (const [, id = ''] of source.matchAll(WRITTEN_ID)) additions.ids.push(id)
        waiting.push({ file: imported, code: source, markup: source })
      }
    }
  }
  return additions
}
