import type { Token } from 'markdown-it'
import {
  type BlockRule,
  type DirectiveUse,
  LineIndex,
  markersLength,
  type Place,
  type Point,
  type ScanBudget,
  type Source,
  type Syntax,
} from '#core'
import { noteOf } from './token-notes.js'

/** One text that markdown-it's block parser is given. Tokens know only their lines, so columns are found in the text. */
export class BlockInput {
  /** The text's directives in order. */
  readonly uses: DirectiveUse[] = []
  /** Made when the first directive is read. */
  scans: ScanBudget | undefined
  /** How many directives hold the block that is being read. */
  depth = 0
  readonly #lines: LineIndex
  #paragraphRules: readonly BlockRule[] | undefined

  constructor(
    private readonly text: string,
    readonly source: Source,
  ) {
    this.#lines = new LineIndex(text)
  }

  /** Those of a syntax's rules for the lines of paragraphs that this text has a use for. Most have none. */
  paragraphRules({ paragraphRules }: Syntax): readonly BlockRule[] {
    this.#paragraphRules ??= paragraphRules.filter(({ hint }) => hint.test(this.text))
    return this.#paragraphRules
  }

  /** Where a block token starts. */
  placeOf(token: Token): Place {
    return new BlockPlace(this, token)
  }

  /** The line of this text, from 0, on which a block token starts. */
  lineOf(token: Token): number {
    return noteOf(token)?.line ?? token.map?.[0] ?? 0
  }

  /** Where the text of a line starts, past its quote and list markers. `line` counts from 0. */
  pointOfLine(line: number): Point {
    return { line: line + 1, column: markersLength(this.#lines.line(line)) + 1 }
  }

  /** The column, from 0, at which some text stands in a line. */
  columnOf(text: string, line: number): number {
    const start = this.pointOfLine(line).column - 1
    const whole = this.#lines.line(line)
    // A table cell has lost the backslashes before its pipes.
    const found = [text, text.replaceAll('|', '\\|')].flatMap((each) => [
      whole.indexOf(each, start),
      whole.indexOf(each),
    ])
    return found.find((column) => column >= 0) ?? start
  }
}

/** The place of a block token. It is a class, since every heading has one and few are ever asked. */
class BlockPlace implements Place {
  constructor(
    private readonly input: BlockInput,
    private readonly token: Token,
  ) {}

  get source(): Source {
    return this.input.source
  }

  point(): Point {
    return this.input.pointOfLine(this.input.lineOf(this.token))
  }
}
