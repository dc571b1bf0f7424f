import { type Directive, defineDirective } from '#core'
import { notATable, tableFrame, tableOptions } from './table-frame.js'

/** Gives the Markdown table in its body a caption, a name and widths. */
export const table: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  options: tableOptions,
  body: 'markdown',
  run({ args: [title], options, body }, context) {
    const blocks = body.blocks()
    const found = blocks.find(({ kind }) => kind === 'table')
    if (!found) return notATable('"table" needs a Markdown table as its body.', title, body, context)
    return blocks.map((block) =>
      block === found ? tableFrame(title, options, block.inner, context) : block.whole,
    )
  },
})
