import { type Block, type Content, type Directive, defineDirective, h, option } from '#core'
import { notATable, tableFrame, tableOptions } from './table-frame.js'

/** A table written as a list of rows, each a list of cells. */
export const listTable: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  options: {
    ...tableOptions,
    'header-rows': option.nonNegativeInteger,
    'stub-columns': option.nonNegativeInteger,
  },
  body: 'markdown',
  run({ args: [title], options, body }, context) {
    const rows = itemsOf(body)?.map(({ inner }) => itemsOf(inner))
    if (!rows?.every((row) => row !== undefined)) {
      const message = '"list-table" needs one list as its body, in which each item is one list of cells.'
      return notATable(message, title, body, context)
    }
    const { 'header-rows': headerRows = 0, 'stub-columns': stubColumns = 0, widths = [] } = options
    const columns = rows[0]?.length ?? 0
    const uneven = rows.findIndex((row) => row.length !== columns)
    if (uneven >= 0) {
      const message = `Row ${uneven + 1} of the table has ${rows[uneven]?.length} cells, but row 1 has ${columns}.`
      context.report('invalid-body', message, { severity: 'error' })
    }
    const complain = (name: string, has: string) =>
      context.report('invalid-option', `The option "${name}" does not fit a table of ${has}.`, {
        severity: 'error',
        option: name,
      })
    const widthsFit = widths.length === 0 || widths.length === columns
    if (!widthsFit) complain('widths', `${columns} columns`)
    if (stubColumns > columns) complain('stub-columns', `${columns} columns`)
    if (headerRows > rows.length) complain('header-rows', `${rows.length} rows`)

    const written = rows.map((cells, row) =>
      h(
        'tr',
        {},
        cells.map(({ inner }, column) => {
          if (row < headerRows) return h('th', { scope: 'col' }, inner)
          return column < stubColumns ? h('th', { class: 'stub', scope: 'row' }, inner) : h('td', {}, inner)
        }),
      ),
    )
    const groups = [
      headerRows > 0 && h('thead', {}, written.slice(0, headerRows)),
      headerRows < rows.length && h('tbody', {}, written.slice(headerRows)),
    ]
    return tableFrame(title, { ...options, widths: widthsFit ? widths : [] }, groups, context)
  },
})

/** The items of content that is one list and nothing else. */
function itemsOf(content: Content): Block[] | undefined {
  const [list, other] = content.blocks()
  return list?.kind === 'list' && !other ? list.inner.blocks() : undefined
}
