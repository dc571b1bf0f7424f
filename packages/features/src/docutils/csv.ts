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
  parse(text, {
    bom: true,
    delimiter,
    quote,
    escape: escaper,
    from_line: named ? 2 : 1,
    ltrim: !keepspace && /\S/.test(delimiter),
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    on_record: (cells: string[], { lines }) =>
      void rows.push({ cells, line: lines - cells.join().split('\n').length }),
  })
  return rows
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
