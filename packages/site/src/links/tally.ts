import { byPosition } from '../findings/order.js'
import type { UncheckedLink, Verdict } from './verdict.js'

/** Counts links as they are written: one that several pages show counts once, and is checked if it is on any. */
export class Tally {
  private readonly links = new Map<string, UncheckedLink | undefined>()

  /** Notes a link, and why it was not checked, if it was not. */
  add(
    { file, line, column, url }: Omit<UncheckedLink, 'reason'>,
    { unchecked: reason, lacksBase }: Verdict,
  ): void {
    const key = `${file}:${line}:${column} ${url}`
    if (reason === undefined) this.links.set(key, undefined)
    else if (!this.links.has(key)) this.links.set(key, { file, line, column, url, reason, lacksBase })
  }

  /** The count of the links that were checked, and the others. */
  result(): { linkCount: number; unchecked: UncheckedLink[] } {
    const unchecked = [...this.links.values()].flatMap((link) => link ?? []).sort(byPosition)
    return { linkCount: this.links.size - unchecked.length, unchecked }
  }
}
