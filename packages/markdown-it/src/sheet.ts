import type { StateInline, Token } from 'markdown-it'
import { type DirectiveUse, LineIndex, type Place, type Point, ScanBudget, type Source } from '#core'

const CONTAINER_MARKERS = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*/

/** One text that markdown-it parses. Tokens know only their lines, so columns are found in the text. */
export class Sheet {
  /** Its directives in order. */
  readonly uses: DirectiveUse[] = []
  readonly scans: ScanBudget = new ScanBudget()
  /** How many directives hold the block that is being read. */
  depth = 0
  private readonly lines: LineIndex

  constructor(
    text: string,
    readonly source: Source,
  ) {
    this.lines = new LineIndex(text)
  }

  /** Where a block token starts. */
  placeOf(token: Token): Place {
    return { source: this.source, point: () => this.pointOfLine(token.map?.[0] ?? 0) }
  }

  /** Where the text of a line starts, past its quote and list markers. `line` counts from 0. */
  pointOfLine(line: number): Point {
    return { line: line + 1, column: (CONTAINER_MARKERS.exec(this.lines.line(line))?.[0].length ?? 0) + 1 }
  }

  /** The column, from 0, at which some text stands in a line. */
  columnOf(text: string, line: number): number {
    const start = this.pointOfLine(line).column - 1
    const whole = this.lines.line(line)
    // A table cell has lost the backslashes before its pipes.
    const found = [text, text.replaceAll('|', '\\|')].flatMap((each) => [
      whole.indexOf(each, start),
      whole.indexOf(each),
    ])
    return found.find((column) => column >= 0) ?? start
  }
}

/** The text of one `inline` token, where it stands. */
export class InlineSpot {
  /** The parser's state for the text itself. Alt texts and inline footnotes get states of their own. */
  state: StateInline | undefined
  /** Finds the characters of this text at which the text rule must be made to stop. */
  stops: RegExp | undefined
  private readonly text: string
  private lines: LineIndex | undefined
  private shifts: Map<number, number> | undefined

  constructor(
    readonly sheet: Sheet,
    readonly token: Token,
    readonly line: number,
  ) {
    this.text = token.content
  }

  /** Where an offset in the text is. */
  placeAt(offset: number): Place {
    return { source: this.sheet.source, point: () => this.pointAt(offset) }
  }

  private pointAt(offset: number): Point {
    this.lines ??= new LineIndex(this.text)
    this.shifts ??= new Map()
    const [row, column] = this.lines.at(offset)
    let shift = this.shifts.get(row)
    if (shift === undefined) {
      const text = this.lines.line(row)
      const trimmed = text.trimStart()
      shift = this.sheet.columnOf(trimmed, this.line + row) - (text.length - trimmed.length)
      this.shifts.set(row, shift)
    }
    return { line: this.line + row + 1, column: Math.max(0, column + shift) + 1 }
  }
}
