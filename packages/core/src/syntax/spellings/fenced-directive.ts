import type { Directive } from '../../define/directive.js'
import { withoutTrailingBlanks } from '../lines.js'
import type { BlockScanner, Vocabulary } from '../rules.js'
import { type Split, tooDeep, withBody } from './body.js'
import { FenceTracker } from './fence-tracker.js'

const HEADING = /^#{2,6} /

/** Scans to a directive's closing fence. `split` gets the lines before that fence. */
export function fencedDirective(
  fence: string,
  directive: Directive,
  syntax: Vocabulary,
  split: (lines: string[]) => Omit<Split, 'lines' | 'fence'>,
): BlockScanner {
  const { nestFences } = syntax.settings
  const isVerbatim = directive.body === 'verbatim'
  const tracker = new FenceTracker(fence, isVerbatim || !nestFences, syntax)
  return {
    next: (line) => (tracker.closes(line) ? 'closes' : 'inside'),
    finish(scanned, closed) {
      const lines = closed ? scanned : withoutTrailingBlanks(scanned)
      const { call, body, head } = split(closed ? lines.slice(0, -1) : lines)
      // In MyST a fence may end with the block around it. Only one that takes a heading with it is surely a slip.
      if (!closed && (nestFences || (!isVerbatim && lines.some((line) => HEADING.test(line))))) {
        const message = `The "${call.name}" directive has no closing ${fence} on a line of its own.`
        call.fault = { code: 'unclosed-directive', message }
      }
      const match = withBody(directive, { call, body, head, lines, fence: fence.charAt(0) })
      // Each level up to the limit would read all these lines again.
      return tracker.isBottomless ? tooDeep(match, lines, syntax.settings.limits.nesting) : match
    },
  }
}

/** Whether a formatter has joined a colon fence's lines into one. */
export function isFolded(line: string): boolean {
  return line.startsWith(':') && line.trimEnd().endsWith(':::')
}
