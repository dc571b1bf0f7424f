import { sep } from 'node:path'
import { byCause, type Finding, linesOf, pathFrom, textOf } from '#site'
import { annotationsOf } from './annotations.js'
import { sarifOf } from './sarif/log.js'
import { widthOf } from './table.js'

/** The ways to print messages. */
export const FORMATS = ['text', 'json', 'github', 'sarif'] as const

const STANDARD_INPUT = '<stdin>'
const LONGEST_EXCERPT = 120

/** A text with its paths counted from the working directory. */
export function shorten(text: string, cwd: string): string {
  return cwd.endsWith(sep) ? text : text.replaceAll(cwd + sep, '')
}

/** Messages as text to print. `input` is the page that those without a file are about. */
export function report(messages: readonly Finding[], cwd: string, format = 'text', input = ''): string {
  const shownAs = ({ cause: _, ...each }: Finding) => ({
    ...each,
    message: shorten(each.message, cwd),
    file: each.file === undefined ? STANDARD_INPUT : pathFrom(cwd, each.file) || '.',
  })
  const shown = messages.map(shownAs)
  if (format === 'json') return `${JSON.stringify(shown, undefined, 2)}\n`
  if (format === 'sarif') return `${JSON.stringify(sarifOf(shown, cwd), undefined, 2)}\n`
  if (format === 'github') return annotationsOf(shown)

  // Messages come sorted by file, so one file's lines are held at a time.
  let source: { file: string | undefined; lines: string[] } | undefined
  const blocks = byCause(messages).map(([first, ...others]) => {
    const { file: name, line, column, severity, message, code } = shownAs(first)
    const { file } = first
    if (!source || source.file !== file)
      source = { file, lines: linesOf(file ? (textOf(file) ?? '') : input) }
    const head = printable(`${name}:${line}:${column}: ${severity}: ${message} [${code}]`)
    const places = others
      .map(shownAs)
      .map((each) => `    ${printable(each.file)}:${each.line}:${each.column}\n`)
    const rest = places.length > 0 ? `  The same in ${places.length} more places:\n${places.join('')}` : ''
    return `${head}\n${excerpt(source.lines[line - 1] ?? '', line, column)}${rest}`
  })
  return blocks.join('')
}

function excerpt(text: string, line: number, column: number): string {
  if (!/\S/.test(text)) return ''
  const start = text.length > LONGEST_EXCERPT ? Math.max(0, column - 1 - LONGEST_EXCERPT / 3) : 0
  const end = start + LONGEST_EXCERPT
  const before = printable((start > 0 ? '…' : '') + text.slice(start, column - 1))
  const after = printable(text.slice(column - 1, end) + (end < text.length ? '…' : ''))
  const gutter = ' '.repeat(String(line).length)
  return `  ${line} | ${before}${after}\n  ${gutter} | ${' '.repeat(widthOf(before))}^\n`
}

/** A page's control characters must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}
