import { escapeRegExp, type Settings } from '#core'

/** What stands between pipes. It holds no other inline markup, so prose between two pipes keeps its own. */
export const PIPED_NAME = '(?!\\s)[^|`[\\]<>{}*$\\\\]{1,128}(?<!\\s)'

const BRACED_NAME = '[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]{0,127}?'

/** The source of an expression for `{{ name }}`, which captures the name. It needs the `u` flag. */
export function bracesPattern({ substitutionDelimiters: [open, close] }: Settings): string {
  return `${escapeRegExp(open)}\\s*(${BRACED_NAME})\\s*${escapeRegExp(close)}`
}

/** The same for one that has white space in it, with nothing captured. */
export function spacedBracesPattern({ substitutionDelimiters: [open, close] }: Settings): string {
  return `${escapeRegExp(open)}(?:\\s+${BRACED_NAME}\\s*|${BRACED_NAME}\\s+)${escapeRegExp(close)}`
}
