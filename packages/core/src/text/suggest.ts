import { countWhile } from './count-while.js'

const LONGEST_COMPARED = 64
const NEIGHBOURS = 3
const FULL_SCAN_BUDGET = 5000

/**
 * Finds the known name nearest to a wrong one. It compares with every name until a budget is spent,
 * then only with the neighbours in alphabetical order, so that many faults never take quadratic time.
 */
export class Suggester {
  readonly #names: string[]
  #budget = FULL_SCAN_BUDGET
  readonly #answers = new Map<string, string | undefined>()

  /** `tolerance` is the share of a name's characters that may differ. */
  constructor(
    names: Iterable<string>,
    private readonly tolerance: number = 1 / 3,
  ) {
    this.#names = [...names].sort()
  }

  /** The nearest name, if one is near enough. */
  nearest(name: string): string | undefined {
    if (!this.#answers.has(name)) this.#answers.set(name, this.#search(name))
    return this.#answers.get(name)
  }

  #search(name: string): string | undefined {
    const wanted = comparable(name)
    let best: string | undefined
    let bestDistance = Infinity
    for (const candidate of this.#candidates(name)) {
      const other = comparable(candidate)
      const allowed = Math.min(bestDistance - 1, Math.max(wanted.length, other.length) * this.tolerance)
      if (candidate === name || Math.abs(wanted.length - other.length) > allowed) continue
      const distance = editDistance(wanted, other, allowed)
      if (distance <= allowed) [best, bestDistance] = [candidate, distance]
    }
    return best
  }

  #candidates(name: string): string[] {
    if (this.#budget > 0) {
      this.#budget -= this.#names.length
      return this.#names
    }
    const low = countWhile(this.#names, (each) => each < name)
    return this.#names.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS)
  }
}

/** The one of `names` nearest to `name`, if one is near enough to be a slip. */
export function nearest(name: string, names: Iterable<string>): string | undefined {
  return new Suggester(names).nearest(name)
}

/** A sentence to end a message with, or `''` when there is nothing to suggest. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`
}

/** What spellings share that differ only in letter case or Unicode normalisation. */
export function foldSpelling(name: string): string {
  return name.normalize().toLowerCase()
}

/** A sentence that names a difference which is hard to see, or `''`. */
export function spellingNote(written: string, known: string | undefined): string {
  if (known === undefined || known === written || foldSpelling(written) !== foldSpelling(known)) return ''
  if (written.normalize() === known.normalize()) return ' Only the Unicode normalisation differs.'
  return written.toLowerCase() === known.toLowerCase()
    ? ' Only the letter case differs.'
    : ' Only the letter case and the Unicode normalisation differ.'
}

/** As much of a name as is compared. */
export function comparable(name: string): string {
  return foldSpelling(name.slice(0, LONGEST_COMPARED))
}

const rows = [0, 1, 2].map(() => new Uint8Array(LONGEST_COMPARED + 1)) as [Uint8Array, Uint8Array, Uint8Array]

/** Insertions, deletions, replacements and swaps of neighbours. Gives up once there are more than `most`. */
function editDistance(a: string, b: string, most: number): number {
  let [older, previous, row] = rows
  for (let j = 0; j <= b.length; j++) previous[j] = j
  for (let i = 1; i <= a.length; i++) {
    row[0] = i
    let least = i
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1)
      let cost = Math.min(replaced, (previous[j] as number) + 1, (row[j - 1] as number) + 1)
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        cost = Math.min(cost, (older[j - 2] as number) + 1)
      }
      row[j] = cost
      least = Math.min(least, cost)
    }
    if (least > most) return least
    const free = older
    older = previous
    previous = row
    row = free
  }
  return previous[b.length] as number
}
