import { indentOf, isBlank } from '../lines.js'
import type { Vocabulary } from '../rules.js'
import { NAME } from './names.js'

const LIST_MARKERS = '[ \\t]*(?:(?:[-*+]|\\d{1,9}[.)])[ \\t]+){0,8}'
const FENCE = new RegExp(`^(${LIST_MARKERS})(:{3,}|\`{3,}|~{3,})(.*)$`, 's')
const RST_HEAD = new RegExp(`^(${LIST_MARKERS})\\.\\. +(${NAME})::`)
const FENCE_NAME = new RegExp(`^(\\{)?(${NAME})`)
const DEEPEST_SEARCH = 128

interface OpenFence {
  character: string
  length: number
  column: number
  /** A line indented less than this has left the list item or code block that holds the fence. */
  floor: number
  verbatim: boolean
}

/** Finds the line that closes a fence, past the fences and code blocks that are nested in it. */
export class FenceTracker {
  /** Whether the fences nest deeper than any limit can allow. */
  isBottomless = false
  readonly #open: OpenFence[]
  #indentedBodyOf: number | undefined

  constructor(
    fence: string,
    verbatim: boolean,
    private readonly syntax: Vocabulary,
  ) {
    this.#open = [{ character: fence.charAt(0), length: fence.length, column: 0, floor: 0, verbatim }]
  }

  /** Takes the next line, and says whether it closes the outermost fence. */
  closes(line: string): boolean {
    if (isBlank(line)) return false
    const indent = indentOf(line)
    if (this.#indentedBodyOf !== undefined && indent > this.#indentedBodyOf) return false
    this.#indentedBodyOf = undefined
    while (indent < this.#innermost.floor) this.#open.pop()

    // Fits each line that `FENCE` or `RST_HEAD` fits, and turns most others down at their first character.
    const mayMatter = /^[-*+\d.) \t]*(?:[:`~]{3}|\.\. )/
    if (!mayMatter.test(line)) return false
    const [, before = '', fence, rest = ''] = FENCE.exec(line) ?? []
    if (fence === undefined) {
      const [, markers = '', name] = (!this.#innermost.verbatim && RST_HEAD.exec(line)) || []
      if (name && this.syntax.reads('rst') && this.syntax.directive(name))
        this.#indentedBodyOf = widthOf(markers)
    } else if (
      !(isBlank(before) && isBlank(rest) && this.#close(fence, indent)) &&
      !this.#innermost.verbatim
    ) {
      this.#nest(before, fence, rest.trim())
    }
    return this.#open.length === 0
  }

  get #innermost(): OpenFence {
    return this.#open.at(-1) as OpenFence
  }

  /** Closes the nearest fence of the same length or, failing that, the nearest shorter one. */
  #close(fence: string, indent: number): boolean {
    const fits = (open: OpenFence) =>
      open.character === fence[0] && open.length <= fence.length && indent < open.column + 4
    if (this.#innermost.verbatim && !fits(this.#innermost)) return false
    const start = Math.max(0, this.#open.length - DEEPEST_SEARCH)
    const near = this.#open.slice(start)
    let index = near.findLastIndex((open) => fits(open) && open.length === fence.length)
    if (index < 0) index = near.findLastIndex(fits)
    if (index >= 0) this.#open.length = start + index
    return index >= 0
  }

  #nest(before: string, fence: string, info: string): void {
    const character = fence.charAt(0)
    if (character === ':' ? info === '' || info.endsWith(':::') : character === '`' && info.includes('`'))
      return
    const [, brace, name = ''] = FENCE_NAME.exec(info) ?? []
    const directive = character === ':' || brace ? this.syntax.directive(name) : undefined
    // A colon fence of another plugin holds Markdown, and any other fence is code.
    const verbatim = directive ? directive.body === 'verbatim' : character !== ':'
    const column = widthOf(before)
    const floor = isBlank(before) ? Math.max(0, column - 3) : column
    this.#open.push({ character, length: fence.length, column, floor, verbatim })
    if (directive && this.#open.length > DEEPEST_SEARCH) this.isBottomless = true
  }
}

function widthOf(prefix: string): number {
  return indentOf(prefix.replace(/\S/g, ' '))
}
