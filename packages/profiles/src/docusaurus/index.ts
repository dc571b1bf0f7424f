// Docusaurus 3, with its plugins for docs, blogs, pages and redirects.

import { join } from 'node:path'
import { readJsConfig } from '#js-config'
import { defineProfile, type GeneratorSite, type Profile, type SiteContext } from '#site/public'
import { isInside, pathFrom } from '../shared/tools.js'
import { collectionsOf } from './collections.js'
import { directivesOf } from './directives.js'
import { docusaurusStyle } from './headings.js'
import { Links } from './links.js'
import { Navigation } from './navigation.js'
import { idWritingOf } from './pinning.js'
import { readingOf } from './reading.js'
import { redirectWriting } from './redirects.js'
import { Routes } from './routes.js'
import { Scopes } from './scopes.js'
import { readSettings } from './settings.js'

/** A file of a saved version. Those that are retired stay behind, or go to a folder such as `versioned_docs_archived`. */
const SAVED_VERSION = /^[^/]*versioned_docs[^/]*\//

/** The profile of Docusaurus. */
export const docusaurus: Profile = defineProfile({
  name: 'docusaurus',
  title: 'Docusaurus',
  configFiles: ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `docusaurus.config.${extension}`),
  open,
})

function open(context: SiteContext): GeneratorSite {
  const { folder, configFile, isFolder, isIgnored, read } = context
  const settings = readSettings(
    context,
    configFile === undefined ? undefined : readJsConfig(configFile, read),
  )
  const collections = collectionsOf(settings, read, (each) => !isFolder(each) || isIgnored(each))
  const reading = readingOf(settings, context)
  const foldersOf = ({ folder, translations }: (typeof collections)[number]) => [
    folder,
    ...settings.locales.map((locale) => join(locale.folder, translations)),
  ]
  let table: Routes | undefined
  const routes = () => (table ??= new Routes(settings, collections, context))
  const links = () => new Links(settings, routes(), context, reading.isMdx)
  let scopes: Scopes | undefined
  const folders = [...new Set(collections.flatMap(foldersOf))].filter(isFolder)

  return {
    pageFolders: folders.length > 0 ? folders : [folder],
    owns: (file) =>
      folders.some((each) => isInside(each, file)) || SAVED_VERSION.test(pathFrom(folder, file)),
    scopeOf(file) {
      scopes ??= new Scopes(collections, settings.locales, routes())
      return scopes.of(file)
    },
    base: settings.locales[0].base,
    siteUrl: settings.siteUrl,
    runsMarkmoor: settings.markmoor !== undefined,
    options: {
      style: docusaurusStyle(settings.keepsCase),
      directives: directivesOf(settings),
      ...(settings.readsComments === false && !settings.markmoor && { idSyntax: ['braces'] }),
    },
    assumptions: settings.reader.assumptions,
    pages: () => routes().pages,
    whyNoPage(file) {
      if (routes().drafts.has(file)) return 'it is a draft'
      const collection = collections.find((each) => foldersOf(each).some((folder) => isInside(folder, file)))
      if (!collection) return 'its version is not in versions.json'
      return collection.whyUnbuilt ?? 'it is a partial, or the config excludes it'
    },
    served: (url) => routes().served(url),
    mayServe: (url) => routes().mayServe(url),
    follow: (link, from) => links().follow(link, from),
    reading,
    ids: idWritingOf(settings, reading.isMdx),
    navigation: () => new Navigation(settings, collections, links(), context).entries,
    redirects: () => redirectWriting(settings, context),
    navigationFiles: () => collections.flatMap(({ sidebarFile }) => sidebarFile ?? []),
  }
}
