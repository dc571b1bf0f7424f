// A notebook is JSON, in which each Markdown cell is a text or a list of lines.
import type { Edit } from '../edits/changes.js'

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?/g
/** What stands for one character of a text, as JavaScript counts them. */
const CHARACTER = /\\u....|\\.|[\s\S]/g

/** Whether a file is a Jupyter notebook, by its name. */
export function isNotebook(path: string): boolean {
  return path.endsWith('.ipynb')
}

/** The Markdown cells of a notebook, as one page. */
export class NotebookCells {
  readonly text: string = ''
  /** For each character of `text`, where it starts in the file and where it ends. */
  private readonly starts: number[] = []
  private readonly ends: number[] = []

  /** Throws if the JSON is broken. */
  constructor(json: string) {
    // The parser tells no positions, so it gets a copy in which each text is replaced by its range.
    const marked = json.replace(STRING, (token, colon, at) =>
      colon ? token : `"${at} ${at + token.length}"`,
    )
    const rangeOf = (mark: unknown) => (typeof mark === 'string' ? mark.split(' ').map(Number) : [0, 0])
    const { cells } = JSON.parse(marked || '{}') ?? {}
    for (const cell of Array.isArray(cells) ? cells : []) {
      if (json.slice(...rangeOf(cell?.cell_type)) !== '"markdown"') continue
      for (const [start = 0, end = 0] of [cell.source].flat().map(rangeOf)) {
        if (end === 0) continue
        this.text += JSON.parse(json.slice(start, end))
        for (const { 0: written, index } of json.slice(start + 1, end - 1).matchAll(CHARACTER)) {
          this.starts.push(start + 1 + index)
          this.ends.push(start + 1 + index + written.length)
        }
      }
      this.text += '\n\n'
      for (const offsets of [this.starts, this.ends]) offsets.push(...Array(2).fill(this.ends.at(-1) ?? 0))
    }
  }

  /** Where a character of the cells is in the file. */
  offsetOf(offset: number): number {
    return this.starts[offset] ?? 0
  }

  /** An edit of the cells as one of the file. Gives nothing if it spans two of the JSON's texts. */
  inFile({ start, end, text }: Edit): Edit | undefined {
    for (let at = start + 1; at < end; at++) if (this.starts[at] !== this.ends[at - 1]) return undefined
    return {
      start: this.offsetOf(start),
      end: this.ends[end - 1] ?? 0,
      text: JSON.stringify(text).slice(1, -1),
    }
  }
}
