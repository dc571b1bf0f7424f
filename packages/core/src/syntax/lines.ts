/** Whether a line has nothing but spaces and tabs. */
export function isBlank(line: string): boolean {
  return !/[^ \t]/.test(line)
}

/** The width of a line's indent, with tab stops of 4. */
export function indentOf(line: string): number {
  let width = 0
  for (let index = 0; line[index] === ' ' || line[index] === '\t'; index++)
    width += line[index] === ' ' ? 1 : 4 - (width % 4)
  return width
}

/** How many characters of a line make up the first `width` columns of its indent. */
export function indentLength(line: string, width: number): number {
  let length = 0
  for (let column = 0; column < width; length++) {
    if (line[length] === ' ') column++
    else if (line[length] === '\t') column += 4 - (column % 4)
    else break
  }
  return length
}

/** The lines without the blank ones at their end. */
export function withoutTrailingBlanks(lines: readonly string[]): string[] {
  return lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1)
}

/** How many characters of a line are its indent and the markers of its quotes and list items. */
export function markersLength(line: string): number {
  return /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*/.exec(line)?.[0].length ?? 0
}
