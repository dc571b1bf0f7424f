import { argumentCount } from '../../define/directive.js'
import type { BlockRule } from '../rules.js'
import { bodyLines } from './body.js'
import { fencedDirective, isFolded } from './fenced-directive.js'
import { readMystOptions } from './myst-options.js'
import { NAME } from './names.js'

const HEAD = new RegExp(`^(:{3,}|\`{3,}|~{3,})[ \\t]*\\{(${NAME})\\}(?:[ \\t]+|$)`)

/** A backtick, tilde or colon fence with `{name} argument`, then options, then the body. */
export const mystDirective: BlockRule = {
  starts: ':`~',
  hint: /[:`~]{3}[ \t]*\{/,
  open(line, syntax) {
    const [start = '', fence = '', name = ''] = HEAD.exec(line) ?? []
    const directive = syntax.directive(name)
    if (!directive || isFolded(line)) return undefined
    const rest = line.slice(start.length).trim()
    // CommonMark reads such a line as a code span.
    if (fence.startsWith('`') && rest.endsWith(fence)) return undefined
    const startsBody = argumentCount(directive) === 0 && (directive.body ?? 'none') !== 'none'
    return fencedDirective(fence, directive, syntax, (lines) => {
      const { options, end } = readMystOptions(lines, 1, directive, rest)
      const lead = startsBody && rest ? [{ line: 0, from: start.length }] : []
      return {
        call: { name, spelling: 'myst', argument: startsBody ? '' : rest, options },
        body: [...lead, ...bodyLines(end, lines.length)],
        head: [(startsBody ? start : line).slice(fence.length).trimEnd(), ...lines.slice(1, end)].join('\n'),
      }
    })
  },
}
