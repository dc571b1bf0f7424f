import type { Directive } from '../define/directive.js'
import { nearest } from '../text/suggest.js'
import { indentOf, isBlank } from './lines.js'
import type { WrittenOption } from './rules.js'

const FIELD = /^:([A-Za-z][\w-]*):(?:[ \t]+(.*))?$/s
const YAML_FIELD = /^([A-Za-z][\w-]*):(?:[ \t]+(.*))?$/s
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/s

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

function optionNames({ options }: Directive): string[] {
  return ['class', 'name', ...Object.keys(options ?? {})]
}

/** Reads `:name: value` lines from `start` on. A value goes on over the indented lines below it. */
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

/** Reads MyST's options: `:name: value` lines, or flat YAML between two `---`. Values may be quoted. */
export function readMystOptions(
  lines: readonly string[],
  start: number,
  directive: Directive,
  argument: string,
): OptionBlock {
  const yaml = readYamlBlock(lines, start)
  const block =
    yaml && !isFrontMatter(yaml, directive, argument) ? yaml : readOptionLines(lines, start, directive)
  for (const written of block.options) written.value = yamlScalar(written.value)
  return block
}

/** A listing of Markdown or YAML may start with such a block of its own, which names none of the options. */
function isFrontMatter({ options }: OptionBlock, directive: Directive, language: string): boolean {
  if (directive.body !== 'verbatim' || !/^(?:mdx?|markdown|myst|ya?ml)$/i.test(language)) return false
  const names = optionNames(directive)
  return options.length > 0 && !options.some(({ name }) => names.includes(name))
}

function readYamlBlock(lines: readonly string[], start: number): OptionBlock | undefined {
  if (!isRule(lines[start])) return undefined
  const options: WrittenOption[] = []
  for (let index = start + 1; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (isRule(line)) return { options, end: index + 1 }
    if (isBlank(line) || line.startsWith('#')) continue
    const field = YAML_FIELD.exec(line)
    const last = options.at(-1)
    if (field) options.push({ name: field[1] ?? '', value: withoutComment(field[2] ?? ''), line: index })
    else if (last && /^[ \t]|^- /.test(line)) last.value += `\n${line.trim()}`
    else return undefined
  }
  return undefined
}

/** Unlike YAML, this takes `#3` for text, so that a caption keeps it. */
function withoutComment(value: string): string {
  const quoted = QUOTED.exec(value)?.[0] ?? ''
  return (quoted + value.slice(quoted.length).replace(/(?:^|[ \t])#[ \t].*/s, '')).trim()
}

function isRule(line: string | undefined): boolean {
  return line !== undefined && /^-{3,}[ \t]*$/.test(line)
}

function yamlScalar(value: string): string {
  if (/^[|>][+-]?\n/.test(value)) return value.slice(value.indexOf('\n') + 1)
  if (value.startsWith('\n- ')) return value.replaceAll('\n- ', ' ').trim()
  if (QUOTED.exec(value)?.[0] === value) {
    const inner = value.slice(1, -1)
    return value.startsWith('"') ? inner.replace(/\\(["\\])/g, '$1') : inner.replaceAll("''", "'")
  }
  return /^\[[\w\s,-]*\]$/.test(value) ? value.slice(1, -1) : value.trim()
}
