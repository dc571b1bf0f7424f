/** A pair of square brackets. */
export interface BracketPair {
  close: number
  /** How many pairs deep it is nested inside, itself included. */
  height: number
}

/** A code span. */
export interface CodeSpan {
  /** Its text, as CommonMark takes it. */
  text: string
  /** The index after its closing backticks. */
  end: number
}

/**
 * The text of a paragraph, heading or cell. Brackets and backticks are matched in one pass when first
 * asked for, so that any number of unclosed ones takes linear time.
 */
export class InlineText {
  private emphasized: Set<number> | undefined
  private brackets: Map<number, BracketPair> | undefined
  private closingRuns: Map<number, number> | undefined
  private searches: { expression: RegExp; from: number; found: number }[] | undefined

  constructor(readonly value: string) {}

  /** Matches a sticky expression at `index`. */
  match(expression: RegExp, index: number): RegExpExecArray | null {
    expression.lastIndex = index
    return expression.exec(this.value)
  }

  /** The index of the next match of a global expression, or -1. Text is never searched twice. */
  search(expression: RegExp, from: number): number {
    let last = this.searches?.find((each) => each.expression === expression)
    if (!last) {
      last = { expression, from: Infinity, found: -1 }
      this.searches = this.searches ? [...this.searches, last] : [last]
    }
    if (last.from > from || (last.found >= 0 && last.found < from)) {
      last.from = from
      last.found = this.match(expression, from)?.index ?? -1
    }
    return last.found
  }

  /** Whether a letter or digit stands before `index`. */
  followsWord(index: number): boolean {
    return index > 0 && /[\p{L}\p{N}]/u.test(this.value.charAt(index - 1))
  }

  /** The code span whose opening backticks start at `index`. */
  codeSpanAt(index: number): CodeSpan | undefined {
    this.closingRuns ??= matchBackticks(this)
    const close = this.closingRuns.get(index)
    if (close === undefined) return undefined
    let size = 1
    while (this.value[index + size] === '`') size++
    const text = this.value.slice(index + size, close).replace(/\n[ \t]*/g, ' ')
    const isPadded = text.startsWith(' ') && text.endsWith(' ') && text.trim() !== ''
    return { text: isPadded ? text.slice(1, -1) : text, end: close + size }
  }

  /** The pair whose opening bracket is at `index`. */
  bracketAt(index: number): BracketPair | undefined {
    this.brackets ??= matchBrackets(this)
    return this.brackets.get(index)
  }

  /** Whether the code span or pipe at `index` stands after an `_` that has opened emphasis. */
  inUnderscoreEmphasis(index: number): boolean {
    this.emphasized ??= findEmphasizedSpans(this)
    return this.emphasized.has(index)
  }
}

function findEmphasizedSpans(text: InlineText): Set<number> {
  const spans = new Set<number>()
  const { value } = text
  let open = 0
  // Addresses and tags are matched only to be passed over.
  const special = /\\.|`+|_+|\||\]\([^\s()]*|<[^<>\s`]+|:\/\/[^\s`]*/gs
  for (let found = special.exec(value); found; found = special.exec(value)) {
    const { 0: piece, index } = found
    if (piece[0] === '`') {
      if (open > 0) spans.add(index)
      special.lastIndex = text.codeSpanAt(index)?.end ?? special.lastIndex
    } else if (piece === '|') {
      if (open > 0) spans.add(index)
    } else if (piece[0] === '_') {
      const [before, after] = [value[index - 1] ?? ' ', value[special.lastIndex] ?? ' ']
      if (open > 0 && /\S/.test(before) && /[\s\p{P}\p{S}]/u.test(after)) open--
      else if (/[\s\p{P}]/u.test(before) && /\S/.test(after)) open++
    }
  }
  return spans
}

function matchBackticks({ value }: InlineText): Map<number, number> {
  const closing = new Map<number, number>()
  const lastOfLength = new Map<number, number>()
  for (const { 0: run, index } of value.matchAll(/`+/g)) {
    const previous = lastOfLength.get(run.length)
    if (previous !== undefined) closing.set(previous, index)
    lastOfLength.set(run.length, index)
  }
  return closing
}

function matchBrackets(text: InlineText): Map<number, BracketPair> {
  const pairs = new Map<number, BracketPair>()
  const open: { index: number; height: number }[] = []
  const special = /\\.|`+|[[\]]/gs
  for (let found = special.exec(text.value); found; found = special.exec(text.value)) {
    const { 0: piece, index } = found
    if (piece === '[') open.push({ index, height: 1 })
    else if (piece[0] === '`') special.lastIndex = text.codeSpanAt(index)?.end ?? special.lastIndex
    else if (piece === ']') {
      const pair = open.pop()
      const outer = open.at(-1)
      if (pair) pairs.set(pair.index, { close: index, height: pair.height })
      if (pair && outer) outer.height = Math.max(outer.height, pair.height + 1)
    }
  }
  return pairs
}
