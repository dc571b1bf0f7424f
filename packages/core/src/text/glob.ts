import { escapeRegExp } from './escape.js'

/**
 * Makes a test of paths from patterns with `*`, `**`, `?` and `{a,b}`. A pattern counts from the
 * root, and one that fits a folder fits all that is in it. With `hasSets`, `[a-c]` and `[!a]` are read as Sphinx does.
 */
export function globMatcher(
  patterns: string | readonly string[],
  hasSets = false,
): (path: string) => boolean {
  const sources = [patterns].flat().map((pattern) => translate(pattern.replace(/^\.?\/|\/$/g, ''), hasSets))
  const expression = new RegExp(`^(?:${sources.join('|')})(?:/|$)`)
  return (path) => sources.length > 0 && expression.test(path)
}

function translate(pattern: string, hasSets: boolean): string {
  return pattern.replace(/\*\*\/|\*\*|\{([^{}]*)\}|\[!?[\w-]+\]|./gs, (piece, choices?: string) => {
    if (choices !== undefined)
      return `(?:${choices
        .split(',')
        .map((each) => translate(each, hasSets))
        .join('|')})`
    if (hasSets && piece.length > 2 && piece.startsWith('[')) return setOf(piece)
    if (piece === '**/') return '(?:.*/)?'
    if (piece === '**') return '.*'
    if (piece === '*') return '[^/]*'
    return piece === '?' ? '[^/]' : escapeRegExp(piece)
  })
}

/** A range that runs backwards fits nothing, where a regular expression would throw. */
function setOf(set: string): string {
  return set.replace(/(\w)-(\w)/g, (range, first, last) => (first > last ? '' : range)).replace('!', '^/')
}
