import { indentLength, indentOf } from '#core'

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y
const QUOTE_MARKER = /^[ \t]*> ?/

/** The rest of the line from an offset, and the offset of the next line. */
export function lineAt(text: string, offset: number): [line: string, next: number] {
  LINE.lastIndex = offset
  const line = LINE.exec(text)?.[1] ?? ''
  return [line.replaceAll('\0', '\uFFFD'), Math.max(offset, LINE.lastIndex)]
}

/**
 * The lines below a block's first, without its quote markers and indent. micromark hands a construct each
 * line only after it has settled that line's lists and quotes, which is too late for a block that ends
 * without a closing line. So such a block looks ahead in the source. A line that lacks a marker ends the quote,
 * unless `takesLazy` wants it.
 */
export function* sourceLinesBelow(
  text: string,
  start: { offset: number; column: number },
  takesLazy?: (line: string) => boolean,
): Generator<string, undefined> {
  const prefix = text.slice(start.offset - start.column + 1, start.offset)
  const quotes = prefix.split('>').length - 1
  const indent = indentOf(prefix.replace(/^.*> ?/, '').replace(/\S/g, ' '))
  for (let [line, offset] = lineAt(text, start.offset); offset < text.length; ) {
    ;[line, offset] = lineAt(text, offset)
    for (let depth = 0; depth < quotes; depth++) {
      const marker = QUOTE_MARKER.exec(line)
      if (!marker && takesLazy?.(line)) break
      if (!marker) return
      line = line.slice(marker[0].length)
    }
    yield line.slice(indentLength(line, indent))
  }
}
