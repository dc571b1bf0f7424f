import {
  type Block,
  type Content,
  type Directive,
  defineDirective,
  type Origin,
  option,
  type RunContext,
} from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { character, type Dialect, readRows } from './csv.js'

/** Without a limit, one long row above many short ones would make a huge table of a small text. */
const MOST_ADDED_CELLS = 10_000

/** A table of comma-separated values, in the body or in a file. It is shown as `listTable` shows its lists. */
export function csvTable(listTable: Directive): Directive {
  return defineDirective({
    arguments: { optional: 1, spaces: true },
    body: 'verbatim',
    options: {
      ...(listTable.options as { 'header-rows': typeof option.nonNegativeInteger }),
      header: option.string,
      file: option.path,
      delim: character,
      quote: character,
      escape: character,
      keepspace: option.flag,
      ...accepted('encoding'),
    },
    run(input, context) {
      const { options, body, bodyLine } = input
      if (options.file && body)
        context.fail('invalid-option', '"csv-table" takes a body or the option "file", but not both.')
      const file = options.file && context.resolvePath(options.file)
      const text = file ? context.readFile(file) : body
      const { header = '', delim = ',' } = options
      // Before docutils 0.21, the header had commas and double quotes whatever the rows had.
      const head = cellsOf(header, header.includes(delim) ? options : {}, () => ({}), context)
      const below = cellsOf(
        text,
        options,
        (line) => (file ? { file, line: line + 1 } : { line: bodyLine + line }),
        context,
      )
      const rows = [...head, ...below]
      if (rows.length === 0) context.fail('invalid-body', '"csv-table" needs a body or the option "file".')

      // As in docutils, a short row is filled up.
      const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0)
      if (width * rows.length > text.length + MOST_ADDED_CELLS)
        context.fail('invalid-body', `One row has ${width} values, and most have far fewer.`)
      const filled = rows.map((cells) =>
        Array.from({ length: width }, (_, column) => cells[column] ?? context.parseInline('')),
      )
      const headerRows = head.length + (options['header-rows'] ?? 0)
      const table = listOf(filled.map(listOf))
      return listTable.run(
        { ...input, options: { ...options, 'header-rows': headerRows }, body: table },
        context,
      )
    },
  })
}

function cellsOf(
  text: string,
  dialect: Dialect,
  originOf: (line: number) => Origin,
  context: RunContext,
): Content[][] {
  let rows: ReturnType<typeof readRows>
  try {
    rows = readRows(text, dialect)
  } catch (error) {
    return context.fail('invalid-body', `The values cannot be read: ${(error as Error).message}`)
  }
  // On one line, a cell such as `-` or `> 5` is a value, and no list or quote.
  return rows.map(({ cells, line }) =>
    cells.map((cell) =>
      (cell.includes('\n') ? context.parseBlocks : context.parseInline)(cell.trim(), originOf(line)),
    ),
  )
}

/** Content that holds one list of some items, for a directive that only looks at its blocks. */
function listOf(items: readonly Content[]): Content {
  const holding = (blocks: Block[]) => ({ blocks: () => blocks }) as Content
  const inner = holding(items.map((item) => ({ kind: 'item', whole: item, inner: item })))
  return holding([{ kind: 'list', whole: inner, inner }])
}
