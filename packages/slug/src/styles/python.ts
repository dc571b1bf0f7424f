/**
 * Python's `\s`, for use in a character class. Unlike JavaScript's, it has U+001C to U+001F and U+0085, and
 * lacks U+FEFF.
 */
const SPACE = '\\p{White_Space}\\x1c-\\x1f'

// Python's `\w` is every letter and number and `_`, but no mark.
const notWordSpaceOrHyphen = new RegExp(`[^\\p{L}\\p{N}_${SPACE}-]`, 'gu')
const spaces = new RegExp(`[${SPACE}]+`, 'gu')
const outerSpaces = new RegExp(`^[${SPACE}]+|(?<![${SPACE}])[${SPACE}]+$`, 'gu')

/** Python's `strip()`. */
export const trimSpaces = (text: string): string => text.replace(outerSpaces, '')

/** Turns each run of Python's white space into one space. */
export const collapseSpaces = (text: string): string => text.replace(spaces, ' ')

/** Decomposes a text and drops what is not ASCII. */
export const toAscii = (text: string): string => text.normalize('NFKD').replace(/\P{ASCII}/gu, '')

/** What Python-Markdown and markdown2 both keep: words and hyphens, in lower case, one space apart. */
export const lowerWords = (text: string): string =>
  collapseSpaces(text.replace(notWordSpaceOrHyphen, '')).trim().toLowerCase()
