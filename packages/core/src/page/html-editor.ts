import { escapeHtml } from '../text/escape.js'
import type { HtmlTag } from '../text/html-tags.js'
import { LineIndex } from '../text/line-index.js'
import type { HtmlLandmark } from './landmarks.js'
import type { Place } from './sources.js'

/** Changes to one piece of raw HTML. They are made all at once, so that the tags' offsets stay true. */
export class HtmlEditor {
  readonly html: string
  readonly #edits = new Map<number, { end: number; text: string }>()
  readonly #lines: LineIndex

  constructor(readonly landmark: HtmlLandmark) {
    this.html = landmark.html
    this.#lines = new LineIndex(this.html)
  }

  /** Where a tag stands in the page. */
  placeOf(tag: HtmlTag): Place {
    const { place } = this.landmark
    return {
      source: place.source,
      point: () => {
        const start = place.point()
        const [line, column] = this.#lines.at(tag.start)
        return { line: start.line + line, column: column + (line === 0 ? start.column : 1) }
      },
    }
  }

  /** Replaces a range. A later change at the same start wins. */
  replace(start: number, end: number, text: string): void {
    this.#edits.set(start, { end, text })
  }

  /** Adds text at an offset, after what was added there before. */
  insert(offset: number, text: string): void {
    const earlier = this.#edits.get(offset) ?? { end: offset, text: '' }
    this.#edits.set(offset, { end: earlier.end, text: earlier.text + text })
  }

  /** Gives a tag's attribute a value. */
  set(tag: HtmlTag, name: string, value: string): void {
    const attribute = tag.attributes.get(name)
    const quoted = `"${escapeHtml(value)}"`
    if (!attribute) this.insert(tag.end - 1, ` ${name}=${quoted}`)
    else
      this.replace(attribute.start, attribute.end, attribute.start === attribute.end ? `=${quoted}` : quoted)
  }

  /** Writes the changes into the host's HTML. */
  write(): void {
    if (this.#edits.size === 0) return
    let [written, from] = ['', 0]
    for (const [start, { end, text }] of [...this.#edits].sort(([a], [b]) => a - b)) {
      written += this.html.slice(from, start) + text
      from = end
    }
    this.landmark.html = written + this.html.slice(from)
  }
}
