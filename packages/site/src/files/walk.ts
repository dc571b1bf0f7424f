import { type Dirent, lstatSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { globMatcher, type Message } from '#core'
import { type IgnoreRules, isIgnored, rulesAbove, rulesIn, rulesWithin } from './gitignore.js'
import { ancestors, isInside, isPage, pathFrom } from './paths.js'
import { failureOf } from './read.js'

/** The cache of a project that has no `node_modules`. */
export const OWN_CACHE_FOLDER = '.markmoor-cache'

/** The folders that hold no pages of a project's own. */
export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(['node_modules', '.git', OWN_CACHE_FOLDER])

/** The pages in a folder, in a fixed order, and a message for each folder that could not be read. */
export interface Found {
  files: string[]
  failures: Message[]
}

/** Finds the pages in a folder, less what git ignores and what `exclude`, which counts from `root`, names. */
export function findPages(
  top: string,
  root: string,
  exclude: readonly string[],
  isWanted: (name: string) => boolean = isPage,
): Found {
  const found: Found = { files: [], failures: [] }
  const isExcluded = globMatcher(exclude)

  function entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      found.failures.push(failureOf('read', folder, error))
      return []
    }
  }

  function visit(folder: string, outer: IgnoreRules[]): void {
    const entries = entriesOf(folder)
    const rules = entries.some(({ name }) => name === '.gitignore') ? [...rulesIn(folder), ...outer] : outer
    for (const entry of entries) {
      const isFolder = entry.isDirectory()
      // macOS leaves a binary `._name.md` beside each file on a foreign disk.
      if (isFolder ? SKIPPED_FOLDERS.has(entry.name) : !isWanted(entry.name) || entry.name.startsWith('._'))
        continue
      const path = join(folder, entry.name)
      if (isIgnored(rules, path, isFolder) || isExcluded(pathFrom(root, path))) continue
      if (isFolder) visit(path, rulesWithin(rules, path))
      else found.files.push(path)
    }
  }

  visit(top, rulesAbove(top, root))
  return found
}

/** Those of some pages that `findPages` would find in a folder if git ignored nothing. */
export function despiteGit(
  pages: readonly string[],
  top: string,
  root: string,
  exclude: readonly string[],
): string[] {
  const isExcluded = globMatcher(exclude)
  const isEntered = (folder: string) =>
    !isExcluded(pathFrom(root, folder)) && lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()
  return pages.filter(
    (file) =>
      isPage(file) &&
      isInside(top, file) &&
      !basename(file).startsWith('._') &&
      !isExcluded(pathFrom(root, file)) &&
      ancestors(dirname(file)).every((folder) => isInside(folder, top) || isEntered(folder)),
  )
}

/** What a folder holds, or nothing if it cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
