// What `markmoor/astro` needs of the profile. It has Astro's real config, and may run without Starlight.
import { join, resolve } from 'node:path'
import { readJsConfig, type Value, valueAt } from '#js-config'
import type { ServedPage, SiteContext } from '#site/public'
import { docsFolder, docsPages, entryId, MARKDOWN, placeOf, routeFiles, routePages } from './pages.js'
import { type AstroLayout, asBase, astroLocales, callsIn } from './settings.js'

export { astroStyle } from './ids.js'
export { ASIDES } from './index.js'

/** The pages that share their labels: those of one language. */
export interface AstroScope {
  /** The folder from which the paths of its index count. */
  folder: string
  pages: readonly ServedPage[]
}

/** The pages of an Astro site as they are now, by language. */
export function astroScopes(
  context: SiteContext,
  given: AstroLayout,
  starlight: { i18n: unknown } | undefined,
): Map<string, AstroScope> {
  const layout = { ...given, base: asBase(given.base) }
  const routes = routePages(layout, context)
  if (!starlight) {
    const collections = collectionsOf(layout, context)
    const folder = collections[0]?.folder ?? join(layout.srcDir, 'pages')
    return new Map([['', { folder, pages: [...collections.flatMap(({ pages }) => pages), ...routes] }]])
  }
  const locales = astroLocales(JSON.parse(JSON.stringify(starlight)).i18n as Value) ?? { all: [''], main: '' }
  const docs = docsPages(layout, locales, context)
  return new Map(
    [...new Set(['', ...locales.all])].map((locale) => {
      const pages = [...docs.filter((page) => page.locale === locale), ...(locale === '' ? routes : [])]
      return [locale, { folder: docsFolder(layout), pages }]
    }),
  )
}

/** The collections that a route with one parameter shows. That parameter is taken for the entry's id. */
function collectionsOf(layout: AstroLayout, context: SiteContext): AstroScope[] {
  const configFile = ['ts', 'mts', 'js', 'mjs']
    .map((ending) => join(layout.srcDir, `content.config.${ending}`))
    .find(context.isFile)
  const collections = configFile && valueAt(readJsConfig(configFile, context.read).exports, 'collections')
  return routeFiles(layout, context).flatMap((path) => {
    const [, before, after] = /^([^[]*)\[[.\w]+\]([^[]*?)(?:\/index)?\.astro$/.exec(path) ?? []
    const name = /getCollection\(\s*['"]([^'"]+)/.exec(
      context.read(join(layout.srcDir, 'pages', path)) ?? '',
    )?.[1]
    if (before === undefined || name === undefined) return []
    const [defined] = callsIn(valueAt(collections, name))
    const base = valueAt(callsIn(valueAt(defined?.args[0], 'loader'))[0]?.args[0], 'base')
    const folder =
      typeof base === 'string' ? resolve(context.folder, base) : join(layout.srcDir, 'content', name)
    const pages = context
      .filesIn(folder)
      .filter((each) => MARKDOWN.test(each))
      .map((each) => {
        const file = join(folder, each)
        const id = entryId(each, context.frontMatter(file, ['slug']).slug)
        return { file, ...placeOf(`${before}${id}${after}`.replace(/\/$/, ''), layout) }
      })
    return { folder, pages }
  })
}
