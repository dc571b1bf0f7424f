import { indentOf, isBlank } from '../lines.js'

const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/s
/** YAML's escapes, less those of control characters: `\alpha` and `\beta` are TeX. */
const ESCAPED: Record<string, string> = {
  n: '\n',
  t: '\t',
  _: '\u00a0',
  ' ': ' ',
  '"': '"',
  '/': '/',
  '\\': '\\',
}

/**
 * The text of a YAML value, given what follows its key and the lines below. A list gives its items
 * between spaces or commas, and a mapping its own YAML. What is no valid YAML, such as `Note: *this*`, is taken as plain text.
 */
export function yamlValue(written: readonly string[]): string {
  const start = written.findIndex((line) => withoutComment(line) !== '')
  if (start < 0) return ''
  const [first = '', ...rest] = written.slice(start)
  if (start > 0 && /^\s*[\w-]+:(?:\s|$)/.test(first)) return [first, ...rest].join('\n')
  const blockHeader = /^([|>])[+-]?([1-9])?[+-]?(?:[ \t]+#.*|[ \t]*)$/s
  const header = blockHeader.exec(first.trimStart())
  if (header) return blockScalar(rest, header[1] === '>', header[2])
  const quoted = quotedScalar([first.trimStart(), ...rest].join('\n'))
  if (quoted !== undefined) return quoted
  const lines = [first, ...rest]
    .filter((line) => !/^[ \t]*#(?!\d)|^#/.test(line) || line === first)
    .map(withoutComment)
  const isList = start > 0 && lines.every((line) => line === '' || line.startsWith('- '))
  const text = (isList ? lines.map((line) => quotedScalar(line.slice(2)) ?? line.slice(2)) : lines)
    .join('\n')
    .trim()
    .replace(/\n+/g, foldBreaks)
  return /^\[[\w\s,"'-]*\]$/.test(text) ? text.replace(/[[\]"']/g, '') : text
}

function withoutComment(line: string): string {
  // Unlike YAML, this takes `#3` for text, so that a caption keeps it.
  const comment = /(?:^|[ \t])#(?!\d).*/s
  return line.replace(comment, '').trim()
}

function quotedScalar(text: string): string | undefined {
  const quoted = QUOTED.exec(text)?.[0]
  if (!quoted || text.slice(quoted.length).split('\n').some(withoutComment)) return undefined
  const inner = quoted
    .slice(1, -1)
    .split('\n')
    .map((line, index, { length }) => (index < length - 1 ? line.trimEnd() : line))
    .join('\n')
  if (quoted.startsWith("'")) return inner.replace(/\n\s*/g, foldBreaks).replaceAll("''", "'")
  const escapes = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|\n[ \t]*|(.))|\n\s*/gs
  return inner.replace(escapes, (whole, byte?: string, short?: string, long?: string, character?: string) => {
    const code = byte ?? short ?? long
    if (code) return String.fromCodePoint(Number.parseInt(code, 16))
    if (character) return ESCAPED[character] ?? whole
    return whole.startsWith('\n') ? foldBreaks(whole) : ''
  })
}

/** The lines below `|` or `>`, without the last line break, which no option has a use for. */
function blockScalar(below: readonly string[], folds: boolean, statedIndent: string | undefined): string {
  const indent = Number(statedIndent ?? Math.max(1, indentOf(below.find((line) => !isBlank(line)) ?? '')))
  const text = below
    .filter((line) => indentOf(line) >= indent || !/^ *#/.test(line))
    .map((line) => line.slice(Math.min(indent, line.length - line.trimStart().length)))
    .join('\n')
    .trimEnd()
  return folds ? foldLines(text) : text
}

/** What YAML makes of some line breaks within a scalar: one is a space, and each further one stays. */
function foldBreaks(breaks: string): string {
  return '\n'.repeat(breaks.split('\n').length - 2) || ' '
}

/** The lines below YAML's `>`, without their indent, folded. A line that is indented further keeps the breaks around it. */
function foldLines(lines: string): string {
  return lines.replace(
    /(?<=^|\n)([^ \t\n][^\n]*)(\n+)(?=[^ \t\n])/g,
    (_, line, breaks) => line + foldBreaks(breaks),
  )
}
