import type { Directive } from '../../define/directive.js'
import { option } from '../../define/option.js'
import { indentOf, isBlank } from '../lines.js'
import { isOptionLine, type OptionBlock, optionNames } from './option-lines.js'
import { yamlValue } from './yaml-value.js'

const FIELD = /^[ \t]*([A-Za-z][\w-]*) *:(?:[ \t]+(.*))?$/s

/** A key of flat YAML, with what follows its colon and the lines on which that goes on. */
interface Entry {
  name: string
  line: number
  lines: string[]
}

/**
 * Reads MyST's options from `start` on. They are flat YAML: either between two `---`,
 * or with a colon before each line, which may be indented.
 */
export function readMystOptions(
  lines: readonly string[],
  start: number,
  directive: Directive,
  argument: string,
): OptionBlock {
  const fenced = readBetweenRules(lines, start)
  const { entries, end } =
    fenced && !isFrontMatter(fenced.entries, directive, argument)
      ? fenced
      : readAfterColons(lines, start, directive)
  const options = entries.map((entry) => ({
    name: entry.name,
    value: textOf(entry, directive),
    line: entry.line,
  }))
  return { options, end }
}

interface Entries {
  entries: Entry[]
  end: number
}

function readBetweenRules(lines: readonly string[], start: number): Entries | undefined {
  if (!isRule(lines[start])) return undefined
  const { entries, end } = readEntries(start + 1, (index) =>
    isRule(lines[index]) ? undefined : lines[index],
  )
  return isRule(lines[end]) ? { entries, end: end + 1 } : undefined
}

function readAfterColons(lines: readonly string[], start: number, directive: Directive): Entries {
  const afterColon = (index: number) => /^[ \t]*:(.*)$/s.exec(lines[index] ?? '')?.[1]
  const block = readEntries(start, afterColon)
  const [first] = block.entries
  const isOptions = first && isOptionLine(`:${first.name}: ${first.lines[0]}`, directive)
  return isOptions ? block : { entries: [], end: start }
}

/** Stops at the first line that is no part of a mapping, where MyST-Parser would drop the whole directive. */
function readEntries(start: number, lineAt: (index: number) => string | undefined): Entries {
  const entries: Entry[] = []
  let margin = 0
  for (let end = start; ; end++) {
    const line = lineAt(end)
    if (line === undefined) return { entries, end }
    const last = entries.at(-1)
    const field = FIELD.exec(line)
    const comment = /^[ \t]*#/
    if (isBlank(line) || comment.test(line)) last?.lines.push(line.slice(Math.min(margin, indentOf(line))))
    else if (last && (indentOf(line) > margin || /^ *- /.test(line))) last.lines.push(line.slice(margin))
    else if (field) {
      margin = indentOf(line)
      entries.push({ name: field[1] ?? '', line: end, lines: [field[2] ?? ''] })
    } else return { entries, end }
  }
}

/** YAML would leave nothing of `:start-after: # Setup` or `:target: #top`, and such an option needs a value. */
function textOf({ name, lines }: Entry, { options }: Directive): string {
  const value = yamlValue(lines)
  const [first = ''] = lines
  return value === '' && first.startsWith('#') && options?.[name] !== option.flag ? first.trim() : value
}

/** A listing of Markdown or YAML may start with such a block of its own, which names none of the options. */
function isFrontMatter(entries: readonly Entry[], directive: Directive, language: string): boolean {
  if (directive.body !== 'verbatim' || !/^(?:mdx?|markdown|myst|ya?ml)$/i.test(language)) return false
  const names = optionNames(directive)
  return entries.length > 0 && !entries.some(({ name }) => names.includes(name))
}

function isRule(line: string | undefined): boolean {
  return line !== undefined && /^-{3,}[ \t]*$/.test(line)
}
