import { argumentCount, type Directive } from '../../define/directive.js'
import { indentLength, indentOf, isBlank, withoutTrailingBlanks } from '../lines.js'
import type { BlockMatch, BlockRule, BlockScanner } from '../rules.js'
import { bodyLines, withBody } from './body.js'
import { NAME } from './names.js'
import { isOptionLine, readOptionLines } from './option-lines.js'

const HEAD = new RegExp(`^\\.\\. +(${NAME}) ?::(?:[ \\t]+|$)`)

/** `.. name:: argument`, then indented options, then the indented body. */
export const rstDirective: BlockRule = {
  starts: '.',
  hint: /\.\. /,
  indented: true,
  open(line, syntax) {
    const [start = '', name = ''] = HEAD.exec(line) ?? []
    const directive = syntax.directive(name)
    return directive && indentedBlock((lines) => splitRstDirective(name, directive, lines, start.length))
  },
}

/** The scanner of a block that takes all the indented lines below its first. */
export function indentedBlock<Result>(finish: (lines: string[]) => Result): BlockScanner<Result> {
  return {
    next: (line) => (isBlank(line) || indentOf(line) > 0 ? 'inside' : 'outside'),
    finish: (lines) => finish(withoutTrailingBlanks(lines)),
  }
}

/** Splits a directive into argument, options and body. `start` is where the text after `::` begins. */
export function splitRstDirective(
  name: string,
  directive: Directive,
  lines: string[],
  start: number,
): BlockMatch {
  const indent = lines.reduce(
    (least, line, index) => (index === 0 || isBlank(line) ? least : Math.min(least, indentOf(line))),
    Infinity,
  )
  const from = (index: number) => (index === 0 ? start : indentLength(lines[index] ?? '', indent))
  const texts = lines.map((line, index) => line.slice(from(index)))

  // As in docutils, the text before the options or the first blank line is the argument, if there can be one.
  const takesArgument = argumentCount(directive) > 0 || (directive.body ?? 'none') === 'none'
  const mayGoOn = !takesArgument || directive.arguments?.spaces || isBlank(texts[0] ?? '')
  const stop = texts.findIndex(
    (text, index) => index > 0 && (!mayGoOn || isBlank(text) || isOptionLine(text, directive)),
  )
  const leadEnd = stop < 0 ? lines.length : stop
  const { options, end } = readOptionLines(texts, leadEnd, directive)

  const argument = takesArgument ? texts.slice(0, leadEnd).join('\n').trim() : ''
  const head = takesArgument
    ? lines.slice(0, 1).concat(indented(texts.slice(1, end)))
    : [(lines[0] ?? '').slice(0, start).trimEnd(), ...indented(texts.slice(leadEnd, end))]
  return withBody(directive, {
    call: { name, spelling: 'rst', argument, options },
    lines,
    body: [...bodyLines(0, takesArgument ? 0 : leadEnd, from), ...bodyLines(end, lines.length, from)],
    head: head.join('\n'),
    fence: ' ',
  })
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `   ${line}`)
}
