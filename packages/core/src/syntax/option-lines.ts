import { indentOf, isBlank } from './lines.js'
import type { WrittenOption } from './rules.js'

const FIELD = /^:([A-Za-z][\w-]*):(?:[ \t]+(.*))?$/s
const YAML_FIELD = /^([A-Za-z][\w-]*):(?:[ \t]+(.*))?$/s

/** Options, and the index of the first line after them. */
export interface OptionBlock {
  options: WrittenOption[]
  end: number
}

/** Whether a line starts an option: `:name: value`. */
export function isOptionLine(line: string): boolean {
  return FIELD.test(line)
}

/** Reads `:name: value` lines from `start` on. A value goes on over the indented lines below it. */
export function readOptionLines(lines: readonly string[], start: number): OptionBlock {
  const options: WrittenOption[] = []
  let end = start
  for (; end < lines.length; end++) {
    const line = lines[end] ?? ''
    const field = FIELD.exec(line)
    const last = options.at(-1)
    if (field) options.push({ name: field[1] ?? '', value: field[2]?.trim() ?? '', line: end })
    else if (last && indentOf(line) > 0 && !isBlank(line)) last.value += (last.value && '\n') + line.trim()
    else break
  }
  return { options, end }
}

/** Reads MyST's options: `:name: value` lines, or flat YAML between two `---`. Values may be quoted. */
export function readMystOptions(lines: readonly string[], start: number): OptionBlock {
  const block = readYamlBlock(lines, start) ?? readOptionLines(lines, start)
  for (const written of block.options) written.value = yamlScalar(written.value)
  return block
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
    if (field) options.push({ name: field[1] ?? '', value: field[2]?.trim() ?? '', line: index })
    else if (last && /^[ \t]|^- /.test(line)) last.value += `\n${line.trim()}`
    else return undefined
  }
  return undefined
}

function isRule(line: string | undefined): boolean {
  return line !== undefined && /^-{3,}[ \t]*$/.test(line)
}

function yamlScalar(value: string): string {
  if (/^[|>][+-]?\n/.test(value)) return value.slice(value.indexOf('\n') + 1)
  if (value.startsWith('\n- ')) return value.replaceAll('\n- ', ' ').trim()
  if (/^"(?:[^"\\]|\\.)*"$/s.test(value)) return value.slice(1, -1).replace(/\\(["\\])/g, '$1')
  if (/^'(?:[^']|'')*'$/.test(value)) return value.slice(1, -1).replaceAll("''", "'")
  return /^\[[\w\s,-]*\]$/.test(value) ? value.slice(1, -1) : value.trim()
}
