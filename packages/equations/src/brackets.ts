import type { InlineText } from '#core'

const pairsByText = new WeakMap<InlineText, Map<number, number>>()

/** The index of the `\)` or `\]` that closes the `\(` or `\[` at `start`. As in pandoc, it stands in no braces of the math. */
export function closingBracket(text: InlineText, start: number): number | undefined {
  if (!pairsByText.has(text)) pairsByText.set(text, pairBrackets(text.value))
  return pairsByText.get(text)?.get(start)
}

/** Pairs all of a text's brackets in one pass, so that any number of unclosed ones takes linear time. */
function pairBrackets(text: string): Map<number, number> {
  const pairs = new Map<number, number>()
  const [round, square, braces]: [number[], number[], number[]] = [[], [], []]
  for (const { 0: piece, index } of text.matchAll(/\\[\s\S]|[{}]/g)) {
    const open = /[()]/.test(piece) ? round : square
    if (piece === '{') braces.push(index)
    else if (piece === '}') braces.pop()
    else if (piece === '\\(' || piece === '\\[') open.push(index)
    else if (piece === '\\)' || piece === '\\]')
      while ((open.at(-1) ?? -1) > (braces.at(-1) ?? -1)) pairs.set(open.pop() as number, index)
  }
  return pairs
}
