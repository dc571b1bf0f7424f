import type { Directive } from '../../define/directive.js'
import { nearest } from '../../text/suggest.js'
import { indentOf, isBlank } from '../lines.js'
import type { WrittenOption } from '../rules.js'

const FIELD = /^:([A-Za-z][\w-]*):(?:[ \t]+(.*))?$/s

/** Options, and the index of the first line after them. */
export interface OptionBlock {
  options: WrittenOption[]
  end: number
}

/** Whether a line starts an option: `:name: value`. */
export function isOptionLine(line: string, directive: Directive): boolean {
  return readField(line, directive) !== undefined
}

/** A sentence after a name like no option's, as in `:warning: Do not do this`, is a body that starts with an emoji. */
function readField(line: string, directive: Directive): RegExpExecArray | undefined {
  const field = FIELD.exec(line) ?? undefined
  const [, name = '', value = ''] = field ?? []
  if (directive.body !== 'markdown' || !/\S\s+\S+\s+\S/.test(value.slice(0, 200))) return field
  const names = optionNames(directive)
  return names.includes(name) || nearest(name, names) ? field : undefined
}

/** The names of all options that a directive takes. */
export function optionNames({ options }: Directive): string[] {
  return ['class', 'name', ...Object.keys(options ?? {})]
}

/** Reads rST's `:name: value` lines from `start` on. A value goes on over the indented lines below it. */
export function readOptionLines(lines: readonly string[], start: number, directive: Directive): OptionBlock {
  const options: WrittenOption[] = []
  let end = start
  for (; end < lines.length; end++) {
    const line = lines[end] ?? ''
    const field = options.length === 0 ? readField(line, directive) : FIELD.exec(line)
    const last = options.at(-1)
    if (field) options.push({ name: field[1] ?? '', value: field[2]?.trim() ?? '', line: end })
    else if (last && indentOf(line) > 0 && !isBlank(line)) last.value += (last.value && '\n') + line.trim()
    else break
  }
  return { options, end }
}
