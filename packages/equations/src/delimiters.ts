import type { InlineText } from '#core'

const group = (depth: number): string =>
  String.raw`\{(?:[^\\{}]|\\[\s\S]${depth ? `|${group(depth - 1)}` : ''})*\}`

/** The source of an expression for a pair of braces and what they hold. Its depth is bounded, to keep reading linear. */
export const GROUP: string = group(8)

/** A command whose last argument is text, in which dollars start math anew. */
const TEXT = new RegExp(
  String.raw`\\(?:text[a-z]*|(?:short)?intertext|[mhf]box|emph|tag\*?|(?:f?color|raise)box(?:\{[^{}]*\}){1,2})\s*${GROUP}`,
  'y',
)
const SPECIAL = /\\[\s\S]|[$`{}]/g

/** The index of the next dollar or backtick of some TeX that is neither escaped nor in `\text{…}`, or -1. */
export function nextDelimiter(text: InlineText, from: number): number {
  let depth = 0
  for (let index = from, found = text.match(SPECIAL, index); found; found = text.match(SPECIAL, index)) {
    const [piece] = found
    if (piece === '$' || piece === '`') return found.index
    if (piece === '{' && depth >= 0) depth++
    // A brace that closes nothing shows that this is no TeX, so nothing more is passed over.
    else if (piece === '}') depth--
    const inner = depth >= 0 ? text.match(TEXT, found.index)?.[0] : undefined
    index = found.index + (inner && hasPairedDollars(inner) ? inner : piece).length
  }
  return -1
}

function hasPairedDollars(tex: string): boolean {
  return tex.replace(/\\[\s\S]|[^$]/g, '').length % 2 === 0
}

/** The index of the next `$$` of some TeX, or -1. */
export function nextFence(text: InlineText, from: number): number {
  let index = nextDelimiter(text, from)
  while (index >= 0 && !text.value.startsWith('$$', index)) index = nextDelimiter(text, index + 1)
  return index
}
