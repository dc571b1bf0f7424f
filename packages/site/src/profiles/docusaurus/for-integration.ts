// What `markmoor/docusaurus` shares with the profile, so that the build and `check` agree.
import type { Options } from '#core'
import { siteContext } from '../context.js'
import type { Value } from '../js-config/index.js'
import type { LabelScope } from '../profile.js'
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

/** Reads the config that Docusaurus has loaded, whose `baseUrl` is that of the locale. */
export function docusaurusBuild(folder: string, config: object, localeFolder: string): DocusaurusBuild {
  const settings = readSettings(folder, { value: config as Value, packages: new Set() })
  const { baseUrl = '/' } = config as { baseUrl?: string }
  settings.locales = [{ name: '', base: baseUrl, folder: localeFolder }]
  const collections = collectionsOf(settings, () => false)
  return {
    options: { style: docusaurusStyle(settings.keepsCase), directives: directivesOf(settings) },
    readPages() {
      const routes = new Routes(settings, collections, siteContext(folder, undefined, folder, {}))
      const scopes = new Scopes(collections, settings.locales, routes)
      return {
        urls: new Map(routes.pages.map(({ file, url }) => [file, url])),
        scopeOf: (file) => scopes.of(file),
      }
    },
  }
}
