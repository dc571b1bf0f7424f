import { byPosition } from '../findings/order.js'
import type { Position, Scan } from '../pages/scan.js'
import type { UncheckedLink, Verdict } from './verdict.js'

/** Counts links as they are written: one that several pages show counts once, and is checked if it is on any. */
export class Tally {
  private readonly links = new Map<string, UncheckedLink | undefined>()
  /** The files to which another page leads. */
  readonly reached: Set<string> = new Set()
  private readonly outbound = new Map<string, number>()

  /** Notes the links of a file that are not followed at all. */
  addOthers({ file, unreadLinks, outboundCount }: Scan): void {
    this.outbound.set(file, outboundCount)
    for (const link of unreadLinks) this.add(link, { unchecked: link.reason })
  }

  /** Notes a link to another site that stands in no page. */
  addOutbound({ file, line, column }: Position): void {
    this.outbound.set(`${file}:${line}:${column}`, 1)
  }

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
  result(): { linkCount: number; outboundCount: number; unchecked: UncheckedLink[] } {
    const unchecked = [...this.links.values()].flatMap((link) => link ?? []).sort(byPosition)
    const outboundCount = [...this.outbound.values()].reduce((sum, count) => sum + count, 0)
    return { linkCount: this.links.size - unchecked.length, outboundCount, unchecked }
  }
}
