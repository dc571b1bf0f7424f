import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isIgnored, rulesIn } from '../files/gitignore.js'
import { entriesOf } from '../files/walk.js'
import type { Profile } from './questions.js'

/** A generator's config file. */
export interface Candidate {
  profile: Profile
  folder: string
  configFile: string
}

/** How far below the top a site is looked for: `packages/web/docs` is found. */
const DEPTH = 3

/** A site in one of these is not the project's own. It is still found from its pages. */
const SIDE_FOLDER = /^(?:\.|(?:node_modules|vendor|tests?|__\w+__|fixtures|examples?|templates?)$)/

/** The config files that one folder has. */
export function candidatesIn(folder: string, profiles: readonly Profile[]): Candidate[] {
  const names = new Set(entriesOf(folder).map(({ name }) => name))
  return profiles.flatMap((profile) => {
    const name = profile.configFiles.find(
      (each) => names.has(each.split('/', 1)[0] ?? '') && existsSync(join(folder, each)),
    )
    return name === undefined ? [] : { profile, folder, configFile: join(folder, name) }
  })
}

/** The folders in which a project's site may be, the shallowest first. */
export function foldersToSearch(top: string): string[] {
  const rules = existsSync(join(top, '.gitignore')) ? rulesIn(top) : []
  const found = [top]
  for (let [depth, level] = [0, [top]]; depth < DEPTH; depth++) {
    level = level.flatMap((folder) =>
      entriesOf(folder)
        .filter((entry) => entry.isDirectory() && !SIDE_FOLDER.test(entry.name))
        .map(({ name }) => join(folder, name))
        .filter((each) => !isIgnored(rules, each, true))
        .sort(),
    )
    found.push(...level)
  }
  return found
}
