import type { Context } from '#core'

/** A line of a file or body. */
export interface Line {
  /** Where it stands in its file, from 1. */
  number: number
  text: string
}

/** The lines of a text. A final line break starts no further line. */
export function linesOf(text: string, first = 1): Line[] {
  const texts = text.split('\n')
  if (texts.at(-1) === '') texts.pop()
  return texts.map((each, index) => ({ number: first + index, text: each }))
}

/** Lines as one text. */
export function joinLines(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n')
}

/** Takes up to `most` characters of indent off each line or, without it, the indent that all share. */
export function dedent(lines: readonly Line[], most: number | 'shared' = 'shared'): Line[] {
  const indentOf = (text: string) => text.search(/[^ \t]|$/)
  const width =
    most === 'shared'
      ? lines.reduce((least, { text }) => (text.trim() ? Math.min(least, indentOf(text)) : least), Infinity)
      : most
  return lines.map(({ number, text }) => ({ number, text: text.slice(Math.min(width, indentOf(text))) }))
}

/** Lines from `first` to `last`, both counted from 1. With no `last`, to the end. */
export interface LineRange {
  first: number
  last: number | undefined
}

/** The option type of `1,3-5,9-`. */
export function lineRanges(text: string): LineRange[] {
  return text
    .replace(/,\s*$/, '')
    .split(',')
    .map((part) => {
      const [, from, dash, to] = /^(\d{1,9})?\s*(?:(-)\s*(\d{1,9})?)?$/.exec(part.trim()) ?? []
      const first = Number(from ?? 1)
      const last = !dash ? first : to === undefined ? undefined : Number(to)
      if ((from ?? to) !== undefined && first >= 1 && (last ?? first) >= first) return { first, last }
      throw new Error('expected lines and ranges from 1 up, such as 1,3-5,9-')
    })
}

/** Reports line ranges that reach past the last line. */
export function checkRanges(
  name: string,
  ranges: readonly LineRange[],
  count: number,
  context: Context,
): void {
  if (ranges.every(({ first, last }) => (last ?? first) <= count)) return
  context.report('invalid-option', `The option "${name}" goes past the last line, which is ${count}.`, {
    option: name,
  })
}
