// What the components of an MDX page add to it.
import type { SiteContext } from '#site/public'
import {
  computesIds,
  importsOf,
  mayHoldId,
  passesIdsOn,
  type Source,
  sourceOf,
  writtenIds,
} from './component-source.js'
import type { ImportResolver } from './imports.js'
import { MARKDOWN } from './pages.js'

/** What some components bring into a page. */
export interface Additions {
  partials: string[]
  ids: string[]
  /** The name of a component whose ids cannot be known. */
  unknown?: string
}

/** Astro's components, and those that Starlight has for authors, by its name or by a path into it. */
const MAKES_NO_IDS = /^(?:@astrojs\/starlight\/components|astro:)|\/starlight\/(?:dist\/)?user-components\//

/** Follows the components that a page imports and shows, and those that they show in turn. */
export function additionsOf(page: Source, resolveImport: ImportResolver, context: SiteContext): Additions {
  const additions: Additions = { partials: [], ids: [] }
  const seen = new Set<string>()
  const waiting = [{ source: page, mayGiveId: mayHoldId(page) }]
  for (const { source, mayGiveId } of waiting) {
    for (const { names, specifier } of importsOf(source)) {
      const name = names.find((each) => /^[A-Z]/.test(each) && source.markup.includes(`<${each}`))
      if (name === undefined || MAKES_NO_IDS.test(specifier)) continue
      const file = resolveImport(specifier, source.file)
      const key = `${mayGiveId} ${file ?? specifier}`
      if (seen.has(key) || MAKES_NO_IDS.test(file?.replaceAll('\\', '/') ?? '')) continue
      seen.add(key)
      const text = file === undefined ? undefined : context.read(file)
      if (file === undefined || text === undefined) additions.unknown ??= name
      else if (MARKDOWN.test(file)) additions.partials.push(file)
      else {
        const component = sourceOf(file, text)
        const mayHaveId = mayGiveId || mayHoldId(component)
        if (computesIds(component) || (mayHaveId && passesIdsOn(component))) additions.unknown ??= name
        additions.ids.push(...writtenIds(component))
        waiting.push({ source: component, mayGiveId: mayHaveId })
      }
    }
  }
  return { ...additions, partials: [...new Set(additions.partials)] }
}
