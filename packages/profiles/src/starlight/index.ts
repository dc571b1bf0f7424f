import { join } from 'node:path'
import { readJsConfig } from '#js-config'
import { defineDirective, h, type Options } from '#markmoor'
import { defineProfile, type Profile } from '#site/public'
import { isInside, leaveColonsToHost } from '../shared/tools.js'
import { idsOf } from './ids.js'
import { importResolver } from './imports.js'
import { followLink } from './links.js'
import { navigationOf, redirectsOf } from './navigation.js'
import { docsFolder, docsPages, routePages, whyNoDocsPage } from './pages.js'
import { starlightReading } from './reading.js'
import { servedBy } from './served.js'
import { readSettings } from './settings.js'

/** The boxes that Starlight reads after `:::`, with options of its own. */
export const ASIDES: readonly string[] = ['note', 'tip', 'caution', 'danger']

/** Starlight, the documentation theme of Astro. */
export const starlight: Profile = defineProfile({
  name: 'starlight',
  title: 'Starlight',
  configFiles: ['mjs', 'js', 'ts', 'mts', 'cjs', 'cts'].map((extension) => `astro.config.${extension}`),
  open(context) {
    const { configFile, folder } = context
    const isStarlight = (file: string) => context.read(file)?.includes('@astrojs/starlight')
    const isNamed = context.config.profile === 'starlight'
    if (configFile && !isNamed && !isStarlight(configFile) && !isStarlight(join(folder, 'package.json')))
      return undefined
    const config = configFile === undefined ? undefined : readJsConfig(configFile, context.read)
    const settings = readSettings(config, context)
    const docs = docsFolder(settings)
    const routes = join(settings.srcDir, 'pages')
    const resolveImport = importResolver(context)
    const { runsMarkmoor, options, ids } = idsOf(config, context)
    const { served, mayServe } = servedBy(settings, config, context)
    return {
      pageFolders: routePages(settings, context).length > 0 ? [docs, routes] : [docs],
      // Partials are kept anywhere in the sources, and their links are those of the page that shows them.
      owns: (file) =>
        isInside(folder, settings.srcDir) && settings.srcDir !== folder
          ? isInside(settings.srcDir, file)
          : isInside(docs, file) || isInside(routes, file),
      base: settings.base,
      siteUrl: settings.siteUrl,
      linksNeedBase: true,
      runsMarkmoor,
      options: { ...options, directives: asides() },
      assumptions: settings.assumptions,
      pages: () => [...docsPages(settings, settings.locales, context), ...routePages(settings, context)],
      whyNoPage: (file) =>
        isInside(docs, file) ? whyNoDocsPage(file, context) : 'it is outside the docs collection',
      served,
      mayServe,
      follow: (link) => followLink(link, resolveImport, context),
      reading: starlightReading(resolveImport, context),
      ids,
      navigation: () => navigationOf(settings, context, mayServe),
      redirects: () => redirectsOf(settings, context),
      navigationFiles: () => config?.files ?? [],
    }
  },
})

function asides(): NonNullable<Options['directives']> {
  const aside = leaveColonsToHost(
    defineDirective({ titled: true, body: 'markdown', run: ({ body }) => h('aside', {}, body) }),
  )
  return Object.fromEntries(ASIDES.map((name) => [name, aside]))
}
