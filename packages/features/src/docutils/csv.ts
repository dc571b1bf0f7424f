import { parse } from 'csv-parse/browser/esm/sync'

/** How some comma-separated values are written. */
export interface Dialect {
  readonly delim?: string
  readonly quote?: string
  readonly escape?: string
  readonly keepspace?: boolean
}

/** A row's cells, and the line on which it starts, from 0. */
export interface Row {
  cells: string[]
  line: number
}

/** The option type of one character: itself, `tab`, `space`, or its code. */
export function character(text: string): string {
  const code = /^(?:0x|\\?x|U\+|\\u)([\da-f]{2,5})$/i.exec(text)?.[1]
  const meant = code
    ? String.fromCodePoint(Number.parseInt(code, 16))
    : text.replace(/^tab$/, '\t').replace(/^space$/, ' ')
  if ([...meant].length !== 1) throw new Error('expected one character, tab or space')
  return meant
}

/** Reads comma-separated values. Throws on a quote that is never closed. */
export function readRows(
  text: string,
  { delim, quote = '"', escape: escaper = quote, keepspace }: Dialect,
): Row[] {
  // A spreadsheet may name its delimiter on a line of its own.
  const named = /^"?sep=(.)"?\n/.exec(text)?.[1]
  const delimiter = delim ?? named ?? guessDelimiter(text)
  const rows: Row[] = []
  parse(escaper === quote ? text : hideEscaped(text, escaper), {
    bom: true,
    delimiter,
    quote,
    escape: quote,
    from_line: named ? 2 : 1,
    ltrim: !keepspace && /\S/.test(delimiter),
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    on_record: (cells: string[], { lines }) =>
      void rows.push({ cells: cells.map(showEscaped), line: lines - cells.join().split('\n').length }),
  })
  return rows
}

/** The parser knows escapes only between quotes, and docutils everywhere. So what is escaped passes it as a code. */
function hideEscaped(text: string, escaper: string): string {
  const escaped = new RegExp(`\\u{${escaper.codePointAt(0)?.toString(16)}}(.)`, 'gsu')
  return text.replace(escaped, (_, letter: string) => `\uFDD0${letter.codePointAt(0)}\uFDD1`)
}

function showEscaped(cell: string): string {
  return cell.replace(/\uFDD0(\d+)\uFDD1/g, (_, code: string) => String.fromCodePoint(Number(code)))
}

/** Spreadsheets write semicolons or tabs where a comma is the decimal mark. Those then part every row alike. */
function guessDelimiter(text: string): string {
  const rows = text
    .replace(/"[^"]*"/g, '""')
    .split('\n')
    .filter((row) => row.trim())
  const partsAlike = (delimiter: string) => {
    const counts = new Set(rows.map((row) => row.split(delimiter).length))
    return counts.size === 1 && !counts.has(1)
  }
  return [',', ';', '\t'].find(partsAlike) ?? ','
}
