import type { OpenBlock } from './rules.js'

const FREE_LINES = 10_000
const SHORT_SCAN = 16

/**
 * Keeps the reading of one text linear. A block that is turned down in the end has been scanned in vain,
 * and the next line may open the same again. After many such lines, only short blocks are still read.
 */
export class ScanBudget {
  #wasted = 0

  /** The same scanner, held to the budget. */
  bound(scanner: OpenBlock): OpenBlock {
    if (!scanner.tentative) return scanner
    let left = this.#wasted > FREE_LINES ? SHORT_SCAN : Infinity
    return {
      tentative: true,
      next: (line) => (left-- > 0 ? (scanner.next?.(line) ?? 'outside') : 'outside'),
      finish: (lines, closed) => {
        const match = scanner.finish(lines, closed)
        if (!match) this.#wasted += lines.length
        return match
      },
    }
  }
}
