// Which files of the docs folder the config leaves out.
import ignore from 'ignore'
import { textIn } from '../shared/fields.js'
import { escapeRegExp } from '../shared/tools.js'
import { type MkDocsConfig, pluginsNamed } from './config.js'

const NEVER_BUILT = '.*\n/templates/\n'

/** Makes the test of why a file is not built. */
export function exclusionsOf(config: MkDocsConfig): (path: string) => string | undefined {
  const isExcluded = pathSpec(NEVER_BUILT + (textIn(config.fields, 'exclude_docs') ?? ''))
  const isDraft = pathSpec(textIn(config.fields, 'draft_docs') ?? '')
  const patterns = pluginsNamed(config, 'exclude').flatMap(({ glob, regex }) => [
    // In this plugin's patterns, `*` also stands for `/`.
    ...[glob ?? []]
      .flat()
      .map((each) => `${escapeRegExp(String(each)).replaceAll('\\*', '.*').replaceAll('\\?', '.')}$`),
    ...[regex ?? []].flat().map(String),
  ])
  const expressions = patterns.flatMap(expressionOf)
  return (path) => {
    if (isExcluded(path) || expressions.some((each) => each.test(path))) return 'it is excluded'
    return isDraft(path) ? 'it is a draft' : undefined
  }
}

/**
 * Patterns are written as for git, but `!` can let a file of an excluded folder in again. The last pattern that fits
 * the file itself decides, or else the last that fits one of its folders.
 */
function pathSpec(text: string): (path: string) => boolean {
  const matcher = (...patterns: string[]) => ignore({ ignorecase: false }).add(patterns)
  const rules = text.split('\n').map((line) => {
    const pattern = line.replace(/^!/, '')
    return { excludes: pattern === line, ofFile: matcher(pattern, '!*/'), ofFolder: matcher(pattern) }
  })
  return (path) => {
    const rule =
      rules.findLast(({ ofFile }) => ofFile.ignores(path)) ??
      rules.findLast(({ ofFolder }) => ofFolder.ignores(path))
    return rule?.excludes ?? false
  }
}

/** Python knows some syntax that JavaScript does not. */
function expressionOf(pattern: string): RegExp[] {
  try {
    return [new RegExp(`^(?:${pattern})`)]
  } catch {
    return []
  }
}
