import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Ignore } from 'ignore'
import { ancestors, isInside, pathFrom, repositoryOf } from './paths.js'
import { readText } from './read.js'

/** The patterns of one ignore file, and the folder from which they count. */
export interface IgnoreRules {
  folder: string
  patterns: Ignore
}

/** The rules of a folder's own ignore file: one set, or none. */
export function rulesIn(folder: string, name = '.gitignore'): IgnoreRules[] {
  let text: string
  try {
    text = readText(join(folder, name)).text
  } catch {
    return []
  }
  // An import would have Node parse this CommonJS module twice, on every start.
  const ignore: typeof import('ignore') = createRequire(import.meta.url)('ignore')
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }]
}

/** The rules that reach a folder from above, the nearest first. A folder that is asked for is never ignored. */
export function rulesAbove(folder: string, root: string): IgnoreRules[] {
  const top = repositoryOf(folder) ?? root
  const above = ancestors(folder).filter((each) => each !== folder && isInside(top, each))
  const all = [...above.flatMap((each) => rulesIn(each)), ...rulesIn(top, '.git/info/exclude')]
  return all.filter((rules) => !isIgnored([rules], folder, true))
}

/** Whether git ignores a path. The nearest file that has a say decides. */
export function isIgnored(all: readonly IgnoreRules[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of all) {
    const way = pathFrom(folder, path)
    if (way === '' || !isInside(folder, path)) continue
    const { ignored, unignored } = patterns.test(isFolder ? `${way}/` : way)
    if (ignored || unignored) return ignored
  }
  return false
}
