import { type Dirent, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Config, escapeRegExp } from '#core'
import { isFolder } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { SKIPPED_FOLDERS } from '../files/walk.js'
import { Folders } from '../links/folders.js'
import { parseFrontMatter, splitFrontMatter } from '../pages/front-matter.js'
import type { SiteContext } from './profile.js'

/** The means by which a profile reads the site in a folder. */
export function siteContext(
  folder: string,
  configFile: string | undefined,
  top: string,
  config: Config,
): SiteContext {
  const folders = new Folders()
  const listings = new Map<string, readonly string[]>()
  return {
    folder,
    configFile,
    top,
    config,
    read: textOf,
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

/** What a folder holds, or nothing if it cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
