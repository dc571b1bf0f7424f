import type { StateInline, Token } from 'markdown-it'
import { InlineText, LineIndex, type Place, type Point, type Source } from '#core'
import type { BlockInput } from './block-input.js'

/** The text of one `inline` token, where it stands. */
export class InlineInput {
  private readonly text: string
  /** The parse of the innermost state. Alt texts and inline footnotes get states of their own. */
  private parse: InlineParse | undefined = undefined
  private lines: LineIndex | undefined
  private shifts: Map<number, number> | undefined

  constructor(
    readonly input: BlockInput,
    readonly token: Token,
    readonly line: number,
  ) {
    this.text = token.content
  }

  /** What we keep for a state, made when first needed. */
  parseOf(state: StateInline): InlineParse {
    if (this.parse?.state !== state) this.parse = new InlineParse(this, state, this.parse)
    return this.parse
  }

  /** What we have kept for a state that has come to its end. */
  takeParse(state: StateInline): InlineParse | undefined {
    const parse = this.parse
    if (parse?.state !== state) return undefined
    this.parse = parse.outer
    return parse
  }

  /** Where an offset in the text is. */
  pointAt(offset: number): Point {
    this.lines ??= new LineIndex(this.text)
    this.shifts ??= new Map()
    const [row, column] = this.lines.at(offset)
    let shift = this.shifts.get(row)
    if (shift === undefined) {
      const text = this.lines.line(row)
      const trimmed = text.trimStart()
      shift = this.input.columnOf(trimmed, this.line + row) - (text.length - trimmed.length)
      this.shifts.set(row, shift)
    }
    return { line: this.line + row + 1, column: Math.max(0, column + shift) + 1 }
  }
}

/** What we keep for one state of the inline parser. */
export class InlineParse {
  /** For each place where a link, image or tag may start: the index of its token, then its offset. */
  readonly starts: number[] = []
  private readonly shift: number
  private inlineText: InlineText | undefined = undefined

  constructor(
    readonly inlineInput: InlineInput,
    readonly state: StateInline,
    readonly outer: InlineParse | undefined,
  ) {
    // A nested state reads what follows the `![` or `^[` at which the outer one stands.
    this.shift = outer ? outer.shift + outer.state.pos + 2 : 0
  }

  /** The state's text, as the core's rules read it. */
  get text(): InlineText {
    this.inlineText ??= new InlineText(this.state.src)
    return this.inlineText
  }

  /** Where an offset in the state's text is. */
  placeAt(offset: number): Place {
    return new InlinePlace(this.inlineInput, offset + this.shift)
  }
}

class InlinePlace implements Place {
  constructor(
    private readonly inlineInput: InlineInput,
    private readonly offset: number,
  ) {}

  get source(): Source {
    return this.inlineInput.input.source
  }

  point(): Point {
    return this.inlineInput.pointAt(this.offset)
  }
}
