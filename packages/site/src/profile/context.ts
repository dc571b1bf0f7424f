import { join } from 'node:path'
import { type Config, escapeRegExp } from '#core'
import { type IgnoreRules, isIgnored, rulesAbove, rulesIn } from '../files/gitignore.js'
import { isFolder, repositoryOf } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { entriesOf, SKIPPED_FOLDERS } from '../files/walk.js'
import { Folders } from '../links/folders.js'
import { parseFrontMatter, splitFrontMatter } from '../pages/front-matter.js'
import type { ConfigValue } from '../placed/config-value.js'
import { findPlaced, readPlaced } from '../placed/read-placed.js'
import { settingsIn } from './config-data.js'
import { foldersToSearch } from './detect.js'
import type { SiteContext } from './questions.js'

/** The means by which a profile reads the site in a folder. */
export function siteContext(
  folder: string,
  configFile: string | undefined,
  top: string,
  config: Config,
): SiteContext {
  const folders = new Folders()
  const listings = new Map<string, readonly string[]>()
  const placed = new Map<string, ConfigValue>()
  let ignoreRules: IgnoreRules[] | undefined
  return {
    folder,
    configFile,
    top,
    repository: repositoryOf(folder),
    config,
    read: textOf,
    readConfig: settingsIn,
    readPlaced(file) {
      const value = placed.get(file) ?? readPlaced(file)
      placed.set(file, value)
      return value
    },
    findPlaced,
    namesIn: (each) => entriesOf(each).map(({ name }) => name),
    isFolder,
    isIgnored(path) {
      ignoreRules ??= [...rulesIn(folder), ...rulesAbove(folder, top)]
      return isIgnored(ignoreRules, path, true)
    },
    nearFolders: () => foldersToSearch(folder),
    filesIn(each) {
      if (!listings.has(each)) listings.set(each, filesBelow(each, 0).sort())
      return listings.get(each) ?? []
    },
    isFile: (file) => folders.exactly(top, file)?.isFolder === false,
    frontMatter(file, keys) {
      const { frontMatter } = splitFrontMatter(textOf(file) ?? '')
      const isWanted =
        !keys || new RegExp(`\\b(?:${keys.map(escapeRegExp).join('|')})["']?\\s*[:=]`).test(frontMatter)
      return isWanted ? parseFrontMatter(frontMatter) : {}
    },
  }
}

/** Generators follow symbolic links to folders, and one may lead round in a circle. */
const MOST_LINKS = 2

function filesBelow(folder: string, links: number): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name)
    const isLink = entry.isSymbolicLink()
    if (!(isLink ? isFolder(path) : entry.isDirectory())) return entry.name
    if (SKIPPED_FOLDERS.has(entry.name) || (isLink && links === MOST_LINKS)) return []
    return filesBelow(path, links + Number(isLink)).map((name) => `${entry.name}/${name}`)
  })
}
