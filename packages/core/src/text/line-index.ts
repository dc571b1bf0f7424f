import { countWhile } from './count-while.js'

/** Finds lines and columns in a text. The lines are counted when first asked for. */
export class LineIndex {
  private cachedStarts: number[] | undefined

  constructor(readonly text: string) {}

  /** The line and column of an offset, both from 0. */
  at(offset: number): [line: number, column: number] {
    const { starts } = this
    const line = Math.max(0, countWhile(starts, (start) => start <= offset) - 1)
    return [line, offset - (starts[line] as number)]
  }

  /** The text of a line, counted from 0, without its `\n`. */
  line(index: number): string {
    const { starts, text } = this
    return text.slice(starts[index] ?? text.length, (starts[index + 1] ?? text.length + 1) - 1)
  }

  private get starts(): number[] {
    if (this.cachedStarts) return this.cachedStarts
    const starts = [0]
    for (let end = this.text.indexOf('\n'); end >= 0; end = this.text.indexOf('\n', end + 1))
      starts.push(end + 1)
    this.cachedStarts = starts
    return starts
  }
}
