// What `markmoor/docusaurus` shares with the profile, so that the build and `check` agree.
import { join } from 'node:path'
import type { Options } from '#core'
import { siteContext } from '../context.js'
import type { Value } from '../js-config/index.js'
import { collectionsOf } from './collections.js'
import { docusaurusStyle } from './headings.js'
import { ownDirectives } from './plugins.js'
import { Routes } from './routes.js'
import { readSettings } from './settings.js'

export { BOXES as DOCUSAURUS_BOXES, contentKindOf, isClassicPreset } from './plugins.js'

/** One locale of a site that Docusaurus is building. */
export interface DocusaurusBuild {
  options: Options
  /** The folders that share labels, the main one first: all but the other versions of the docs, then each of those. */
  groups: { folder: string; others: string[] }[]
  /** For each group, the URLs of its files, as they are now. */
  urls(): Map<string, string>[]
}

/** Reads the config that Docusaurus has loaded, whose `baseUrl` is that of the locale. */
export function docusaurusBuild(folder: string, config: object, localeFolder: string): DocusaurusBuild {
  const settings = readSettings(folder, { value: config as Value, packages: new Set() })
  const { baseUrl = '/' } = config as { baseUrl?: string }
  settings.locales = [{ name: '', base: baseUrl, folder: localeFolder }]
  const collections = collectionsOf(settings, () => false).filter(({ whyUnbuilt }) => !whyUnbuilt)
  const groups = [
    collections.filter(({ isOtherVersion }) => !isOtherVersion),
    ...collections.filter(({ isOtherVersion }) => isOtherVersion).map((version) => [version]),
  ]
  return {
    options: { style: docusaurusStyle(settings.keepsCase), directives: ownDirectives(settings.plugins) },
    groups: groups.map((group) => {
      const [main = folder, ...others] = group.flatMap((each) => [
        each.folder,
        join(localeFolder, each.translations),
      ])
      return { folder: main, others }
    }),
    urls() {
      const { pages } = new Routes(settings, collections, siteContext(folder, undefined, folder, {}))
      const pagesOf = (group: typeof collections) =>
        pages.filter(({ collection }) => group.includes(collection))
      return groups.map((group) => new Map(pagesOf(group).map(({ file, url }) => [file, url])))
    },
  }
}
