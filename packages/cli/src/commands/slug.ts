import { InputError } from '#site'
import { createSlugger, type Style, styleNames } from '#slug'
import type { Command } from '../command.js'
import { configOf, styleOf } from '../setup.js'
import { table } from '../table.js'

/** `markmoor slug` */
export const slug: Command = {
  operands: 'TEXT…',
  summary: 'Print the id of each text, as if they were the headings of one page',
  flags: { all: { help: 'Show every style side by side. To compare a few, repeat --style' } },
  async run(call) {
    const { terminal, operands } = call
    if (operands.length === 0) throw new InputError('slug needs a text: markmoor slug "Getting started".')
    const config = await configOf(call, terminal.cwd)
    const idsIn = (style: Style | undefined) => {
      const slugger = createSlugger({ style, prefix: config?.prefix })
      return operands.map((text) => slugger.slug(text))
    }
    const named = call.values('style')
    const styles = call.has('all') || named.includes('all') ? styleNames : named.map(styleOf)
    if (styles.length > 1) terminal.out(table(styles.map((style) => [style, ...idsIn(style)])))
    else terminal.out(`${idsIn(styles[0] ?? config?.style).join('\n')}\n`)
    return true
  },
}
