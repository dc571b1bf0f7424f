import type { Limits } from '../options/options.js'
import { Fault } from '../page/fault.js'
import type { Page } from '../page/page.js'
import { nestingFault } from '../syntax/spellings/body.js'

/** What a page has used of its limits. Pass it to `state`. */
export const pageBudget = ({ settings }: Page): Budget => new Budget(settings.limits)

/** What a page has used of its limits. Each method throws a `Fault` past its limit. */
export class Budget {
  /** The characters added so far. */
  spent = 0
  #depth = 0
  #deepest = 0
  #includes = 0
  readonly #limits: Required<Limits>

  constructor(limits: Required<Limits>) {
    this.#limits = limits
  }

  /** Counts characters that are added to the page. */
  spend(characters: number): void {
    this.spent += characters
    this.checkSize(this.spent)
  }

  /** Checks a number of characters that the page is to grow by, and does not count them. */
  checkSize(characters: number): void {
    if (characters > this.#limits.expansion)
      exceed(`The page expands by more than ${this.#limits.expansion} characters (limits.expansion).`)
  }

  /** Counts a file that is read. */
  countFile(): void {
    if (++this.#includes > this.#limits.includes) {
      exceed(`The page includes more than ${this.#limits.includes} files (limits.includes).`)
    }
  }

  /** Checks how deep an included file is. */
  checkIncludeDepth(depth: number): void {
    if (depth > this.#limits.includeDepth) {
      exceed(`Includes are nested more than ${this.#limits.includeDepth} deep (limits.includeDepth).`)
    }
  }

  /** Runs `work`, and tells how many levels deeper it went. */
  measureNesting<Result>(work: () => Result): [Result, number] {
    const outer = this.#deepest
    this.#deepest = this.#depth
    try {
      return [work(), this.#deepest - this.#depth]
    } finally {
      this.#deepest = Math.max(outer, this.#deepest)
    }
  }

  /** Runs `work` one level deeper, or some. */
  nested<Result>(work: () => Result, levels = 1): Result {
    if (this.#depth + levels > this.#limits.nesting) exceed(nestingFault(this.#limits.nesting).message)
    this.#depth += levels
    this.#deepest = Math.max(this.#deepest, this.#depth)
    try {
      return work()
    } finally {
      this.#depth -= levels
    }
  }
}

function exceed(message: string): never {
  throw new Fault('limit-exceeded', message)
}
