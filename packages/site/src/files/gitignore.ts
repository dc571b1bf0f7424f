import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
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
  return [{ folder, patterns: noPatterns().add(text) }]
}

const noPatterns = () => ignore({ ignorecase: false, allowRelativePaths: true })

/**
 * The rules for what is in a folder that git enters. A nearer file may have taken the folder back in,
 * and the farther one that names it must then not ignore all that it holds.
 */
export function rulesWithin(all: readonly IgnoreRules[], folder: string): IgnoreRules[] {
  return all.map((rules) => {
    if (!isIgnored([rules], folder, true)) return rules
    const name = pathFrom(rules.folder, folder).replace(/[\\*[\]]/g, '\\$&')
    return { ...rules, patterns: noPatterns().add(rules.patterns).add(`!/${name}/`) }
  })
}

/** The rules that reach a folder from above, the nearest first. A folder that is asked for is never ignored. */
export function rulesAbove(folder: string, root: string): IgnoreRules[] {
  const top = repositoryOf(folder) ?? root
  const above = ancestors(folder).filter((each) => each !== folder && isInside(top, each))
  const enter = (all: IgnoreRules[], each: string) =>
    isIgnored(all, each, true)
      ? all.filter((rules) => !isIgnored([rules], each, true))
      : rulesWithin(all, each)
  const outer = above.reduceRight(
    (all, each) => [...rulesIn(each), ...enter(all, each)],
    rulesIn(top, '.git/info/exclude'),
  )
  return enter(outer, folder)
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
