import { indentOf, isBlank } from './lines.js'
import { type BlockReader, singleLine } from './rules.js'

const MYST_LABEL = /^\(([^\s()][^()]*)\)=[ \t]*$/
const RST_TARGET = /^\.\. +_(?:`([^`]+)`|([^\s`_](?:[^\\:]|\\.|:(?=\S))*)):(?:[ \t]+(.*))?$/s

/** `(label)=` */
export const mystLabel: BlockReader = {
  starts: '(',
  hint: /\)=/,
  open(line, syntax) {
    const name = MYST_LABEL.exec(line)?.[1]
    if (!name || !syntax.directive('target')) return undefined
    return singleLine({ name: 'target', spelling: 'myst', argument: name.trim() })
  },
}

/** `.. _label:`, and `.. _name: address`, whose address may go on over indented lines. */
export const rstTarget: BlockReader = {
  starts: '.',
  hint: /\.\. +_/,
  indented: true,
  open(line, syntax) {
    const [, quoted, bare, first = ''] = RST_TARGET.exec(line) ?? []
    const argument = (quoted ?? bare?.replace(/\\(.)/g, '$1'))?.trim()
    if (!argument || !syntax.directive('target')) return undefined
    return {
      next: (next) =>
        !isBlank(next) && indentOf(next) > 0 && !/\s/.test(next.trim()) ? 'inside' : 'outside',
      finish(lines) {
        const value = [first, ...lines.slice(1)].map((part) => part.trim()).join('')
        const options = value ? [{ name: 'to', value, line: 0 }] : []
        return { name: 'target', spelling: 'rst', argument, options }
      },
    }
  },
}
