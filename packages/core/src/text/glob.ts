import { escapeRegExp } from './escape.js'

/**
 * Makes a test of paths from patterns with `*`, `**`, `?` and `{a,b}`. A pattern counts from the
 * root, and one that fits a folder fits all that is in it.
 */
export function globMatcher(patterns: string | readonly string[]): (path: string) => boolean {
  const sources = [patterns].flat().map((pattern) => translate(pattern.replace(/^\.?\/|\/$/g, '')))
  const expression = new RegExp(`^(?:${sources.join('|')})(?:/|$)`)
  return (path) => sources.length > 0 && expression.test(path)
}

function translate(pattern: string): string {
  return pattern.replace(/\*\*\/|\*\*|\{([^{}]*)\}|./gs, (piece, choices?: string) => {
    if (choices !== undefined) return `(?:${choices.split(',').map(translate).join('|')})`
    if (piece === '**/') return '(?:.*/)?'
    if (piece === '**') return '.*'
    if (piece === '*') return '[^/]*'
    return piece === '?' ? '[^/]' : escapeRegExp(piece)
  })
}
