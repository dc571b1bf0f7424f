import type { Spelling } from '../options/options.js'
import { readAttributes } from './attributes.js'
import { indentOf, isBlank } from './lines.js'
import { type BlockRule, bodiless, singleLine } from './rules.js'

const MYST_LABEL = /^\(([^\s()][^()]*)\)=[ \t]*$/
const RST_TARGET = /^\.\. +_(?:`([^`]+)`|([^\s`_](?:[^\\:]|\\.|:(?=\S))*)):(?:[ \t]+(.*))?$/s

/** `(label)=` */
const mystLabel: BlockRule = {
  starts: '(',
  hint: /\)=/,
  open(line, syntax) {
    const name = MYST_LABEL.exec(line)?.[1]
    if (!name || !syntax.hasBlock('target')) return undefined
    return singleLine({ name: 'target', spelling: 'myst', argument: name.trim() })
  },
}

/** `.. _label:`, and `.. _name: address`, whose address may go on over indented lines. */
const rstTarget: BlockRule = {
  starts: '.',
  hint: /\.\. +_/,
  indented: true,
  open(line, syntax) {
    const [, quoted, bare, first = ''] = RST_TARGET.exec(line) ?? []
    const argument = (quoted ?? bare?.replace(/\\(.)/g, '$1'))?.trim()
    if (!argument || !syntax.hasBlock('target')) return undefined
    return {
      next: (next) =>
        !isBlank(next) && indentOf(next) > 0 && !/\s/.test(next.trim()) ? 'inside' : 'outside',
      finish(lines) {
        const value = [first, ...lines.slice(1)].map((part) => part.trim()).join('')
        const options = value ? [{ name: 'to', value, line: 0 }] : []
        return bodiless({ name: 'target', spelling: 'rst', argument, options }, lines)
      },
    }
  },
}

const TARGET_HEADS: [Spelling, RegExp][] = [
  ['directive', /^(?:(:{3,}) *|::)target\[(.+)\](\{.*\})?\s*$/],
  ['rst', /^()\.\. +target:: +(\S.*)/],
  ['myst', /^([:`~]{3,}) *\{target\} +(\S.*)/],
]

/** The `target` directive, where no plugin reads directives. A fence must close on the next line. */
const loneTarget: BlockRule = {
  starts: ':.`~',
  hint: /target[[:}]/,
  open(line, syntax) {
    if (syntax.directive('target') || !syntax.hasBlock('target')) return undefined
    for (const [spelling, head] of TARGET_HEADS) {
      const [, fence, argument, braces = ''] = (syntax.reads(spelling) && head.exec(line)) || []
      if (!argument) continue
      const pairs = readAttributes(braces, 1)?.pairs ?? []
      const options = pairs.map(([name, value]) => ({ name, value, line: 0 }))
      const call = { name: 'target', spelling, argument: argument.trim(), options }
      if (!fence) return singleLine(call)
      return {
        next: (next) => (next.trim() === fence ? 'closes' : 'outside'),
        finish: (lines) => bodiless(call, lines),
      }
    }
    return undefined
  },
}

/** The rules of labels in some spellings. */
export function labelRules(spellings: readonly Spelling[]): BlockRule[] {
  return [
    loneTarget,
    ...(spellings.includes('rst') ? [rstTarget] : []),
    ...(spellings.includes('myst') ? [mystLabel] : []),
  ]
}
