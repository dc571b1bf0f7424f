import {
  type Element,
  h,
  type OptionType,
  type OptionValues,
  type Output,
  option,
  type RunContext,
} from '#core'
import { captioned } from './captions.js'
import { widthStyle } from './lengths.js'

type TableOptionTypes = {
  align: OptionType<'left' | 'center' | 'right'>
  width: OptionType<string>
  widths: OptionType<number[]>
  name: OptionType<string>
}

/** The options that `table` and `list-table` share. */
export const tableOptions: TableOptionTypes = {
  align: option.choice('left', 'center', 'right'),
  width: option.length,
  widths(text) {
    if (/^(?:auto|grid)$/i.test(text)) return []
    const words = text.split(/[\s,]+/)
    if (words.every((word) => /^[1-9]\d{0,8}$/.test(word))) return words.map(Number)
    throw new Error('expected auto, or a positive whole number for each column')
  },
  name: option.string,
}

/** A `table` around some rows, with its caption and the widths of its columns. */
export function tableFrame(
  title: string | undefined,
  { align, width, widths = [], name }: OptionValues<TableOptionTypes>,
  rows: Output,
  context: RunContext,
): Element {
  const total = widths.reduce((sum, share) => sum + share, 0)
  const columns = widths.map((share) =>
    h('col', { style: widthStyle(`${Number(((100 * share) / total).toFixed(1))}%`) }),
  )
  const caption = title === undefined ? undefined : context.parseInline(title)
  return captioned({ sequence: 'table', name, caption }, context, (shown) =>
    h(
      'table',
      { class: [align && `align-${align}`], style: widthStyle(width) },
      shown && h('caption', {}, shown),
      columns.length > 0 && h('colgroup', {}, columns),
      rows,
    ),
  )
}

/** Reports a body that makes no table, and shows it under its title. */
export function notATable(
  message: string,
  title: string | undefined,
  body: Output,
  context: RunContext,
): Output {
  context.report('invalid-body', message, { severity: 'error' })
  return [title && h('p', {}, context.parseInline(title)), body]
}
