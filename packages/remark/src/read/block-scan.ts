import type { Code, Construct, Point, State } from 'micromark-util-types'
import { type BlockScanner, indentLength, indentOf, isBlank } from '#core'
import { lineAt, sourceLinesBelow } from './source-lines.js'
import { ALL, consumeInLine, consumeLineEnding, partial } from './tokens.js'

/** The lines that a scanner has taken. */
export interface Scan {
  lines: string[]
  /** How many characters of indent each line has lost. A line with no entry has lost none. */
  cuts: number[]
  closed: boolean
}

/** Shows a scanner the lines of its block straight from the source, which is much quicker than through micromark. */
export function scanSource(text: string, scanner: BlockScanner, head: string, start: Point): Scan {
  const scan: Scan = { lines: [head], cuts: [], closed: false }
  for (const line of sourceLinesBelow(text, start, scanner.takesLazy)) {
    const verdict = scanner.next?.(line) ?? 'outside'
    if (verdict !== 'outside') scan.lines.push(line)
    scan.closed = verdict === 'closes'
    if (verdict !== 'inside') break
  }
  return scan
}

/**
 * A look ahead that shows a scanner each line of its block, and adds the lines that it takes to `scan`.
 * `linesBelow` is given for a block that ends where its indent does.
 */
export function scanLines(
  text: string,
  scanner: BlockScanner,
  scan: Scan,
  linesBelow: Iterator<string, undefined> | undefined,
): Construct {
  return partial(function (effects, ok) {
    const context = this
    const prefix = context.events.at(-1)?.[1]
    const indent = prefix?.type === 'linePrefix' ? context.sliceSerialize(prefix, true).length : 0
    /** The index of the event that enters the present line's token. An empty line has no token. */
    let lineEvent = 0
    // micromark keeps a quote or list item open over a lazy line only while a token spans that line.
    effects.enter('markmoorDirective')
    return consumeInLine(effects, ALL, afterTakenLine)

    /**
     * At the end of the first line, or of another that the scanner has taken.
     *
     * ```markdown
     * > | :::note
     *            ^
     *   | Text.
     * ```
     */
    function afterTakenLine(code: Code): State | undefined {
      const next = linesBelow && (linesBelow.next().value ?? '.')
      const isOutdented = next !== undefined && !isBlank(next) && indentOf(next) === 0
      if (code === null || scan.closed || isOutdented) return end(code)
      consumeLineEnding(effects, code)
      return lineStart
    }

    /**
     * At the start of a further line, past the markers of its quotes and lists.
     *
     * ```markdown
     *   | > :::note
     * > | > Text.
     *       ^
     * ```
     */
    function lineStart(code: Code): State | undefined {
      const { line, offset } = context.now()
      const leavesContainer = context.parser.lazy[line] && !scanner.takesLazy?.(lineAt(text, offset)[0])
      if (code === null || leavesContainer) return end(code)
      lineEvent = context.events.length
      return consumeInLine(effects, ALL, lineEnd)(code)
    }

    /**
     * At the end of a further line, which the scanner has yet to see.
     *
     * ```markdown
     *   | :::note
     * > | Text.
     *          ^
     * ```
     */
    function lineEnd(code: Code): State | undefined {
      const token = context.events[lineEvent]?.[1]
      const whole = token ? context.sliceSerialize(token) : ''
      const cut = indentLength(whole, indent)
      const verdict = scanner.next?.(whole.slice(cut))
      if (verdict === 'outside') return end(code)
      scan.lines.push(whole.slice(cut))
      scan.cuts.push(cut)
      scan.closed = verdict === 'closes'
      return afterTakenLine(code)
    }

    /**
     * After the closing line, or at a line that is no part of the block.
     *
     * ```markdown
     *   | Text.
     * > | :::
     *        ^
     * ```
     */
    function end(code: Code): State | undefined {
      effects.exit('markmoorDirective')
      return ok(code)
    }
  })
}
