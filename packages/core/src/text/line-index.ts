import { countWhile } from './count-while.js'

/** Finds lines and columns in a text. The lines are counted when first asked for. */
export class LineIndex {
  private starts: number[] | undefined

  constructor(readonly text: string) {}

  /** The line and column of an offset, both from 0. */
  at(offset: number): [line: number, column: number] {
    this.starts ??= lineStarts(this.text)
    const line = Math.max(0, countWhile(this.starts, (start) => start <= offset) - 1)
    return [line, offset - (this.starts[line] as number)]
  }

  /** The text of a line, counted from 0, without its `\n`. */
  line(index: number): string {
    const { text } = this
    this.starts ??= lineStarts(text)
    return text.slice(this.starts[index] ?? text.length, (this.starts[index + 1] ?? text.length + 1) - 1)
  }
}

function lineStarts(text: string): number[] {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1)
  return starts
}
