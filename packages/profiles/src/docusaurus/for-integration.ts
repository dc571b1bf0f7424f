// What `markmoor/docusaurus` shares with the profile, so that the build and `check` agree.

import type { Value } from '#js-config'
import type { Options } from '#markmoor'
import type { LabelScope, SiteContext } from '#site/public'
import { collectionsOf } from './collections.js'
import { directivesOf } from './directives.js'
import { docusaurusStyle } from './headings.js'
import { Routes } from './routes.js'
import { Scopes } from './scopes.js'
import { readSettings } from './settings.js'

export { BOXES as DOCUSAURUS_BOXES } from './directives.js'
export { contentKindOf, isClassicPreset } from './plugins.js'

/** One locale of a site that Docusaurus is building. */
export interface DocusaurusBuild {
  options: Options
  /** Its pages as they are now. */
  readPages(): { urls: Map<string, string>; scopeOf(file: string): LabelScope }
}

/** Reads the config that Docusaurus has loaded, whose `baseUrl` is that of the locale. A context lists each folder once. */
export function docusaurusBuild(
  contextNow: () => SiteContext,
  config: object,
  localeFolder: string,
): DocusaurusBuild {
  const context = contextNow()
  const settings = readSettings(context, { value: config as Value, packages: new Set() })
  const { baseUrl = '/' } = config as { baseUrl?: string }
  settings.locales = [{ name: '', base: baseUrl, folder: localeFolder }]
  const collections = collectionsOf(settings, context.read, () => false)
  return {
    options: { style: docusaurusStyle(settings.keepsCase), directives: directivesOf(settings) },
    readPages() {
      const routes = new Routes(settings, collections, contextNow())
      const scopes = new Scopes(collections, settings.locales, routes)
      return {
        urls: new Map(routes.pages.map(({ file, url }) => [file, url])),
        scopeOf: (file) => scopes.of(file),
      }
    },
  }
}
