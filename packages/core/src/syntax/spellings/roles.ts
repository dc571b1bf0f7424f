import { readAttributes } from '#ids'
import { attributesAsOptions } from '../attributes.js'
import type { InlineText } from '../inline-text.js'
import type { InlineReader, RoleCall } from '../rules.js'
import { nestingFault } from './body.js'
import { NAME } from './names.js'

const BRACKET_HEAD = /:([A-Za-z][\w+.-]{0,63})\[/y
const RST_HEAD = new RegExp(`:(${NAME}):(?=\`)`, 'y')
const MYST_HEAD = new RegExp(`\\{(${NAME})\\}(?=\`)`, 'y')

/** `:name[Markdown]{options}` */
export const bracketRole: InlineReader = {
  starts: ':',
  beforeLetter: true,
  hint: /:[A-Za-z][\w+.-]{0,63}\[/,
  read(text, start, syntax) {
    const head = text.match(BRACKET_HEAD, start)
    if (!head || text.value[start - 1] === ':') return undefined
    const name = head[1] ?? ''
    const labelStart = start + head[0].length
    const pair = text.bracketAt(labelStart - 1)
    if (!pair) return undefined
    const after = pair.close + 1
    const isDeep = pair.height > syntax.settings.limits.nesting
    // In `see:this[text](address)` the brackets are a link's.
    if (!syntax.role(name) && (isDeep || /[([]/.test(text.value.charAt(after)))) return undefined

    const attributes = text.value[after] === '{' ? readAttributes(text.value, after + 1) : undefined
    // In :sub[2]{sup}`+` the braces start the next role.
    const own = attributes && !text.match(MYST_HEAD, after) ? attributes : undefined
    return {
      name,
      spelling: 'directive',
      text: text.value.slice(labelStart, pair.close),
      options: own ? attributesAsOptions(own) : [],
      source: text.value.slice(start, own?.end ?? after),
      ...(isDeep
        ? { fault: nestingFault(syntax.settings.limits.nesting) }
        : { labelStart: labelStart - start }),
      ...(text.followsWord(start) && { inWord: true }),
    }
  },
}

/** :name:`text` */
export const rstRole: InlineReader = {
  starts: ':',
  beforeLetter: true,
  hint: /:`/,
  read(text, start) {
    const call = backtickRole(text, start, RST_HEAD, 'rst')
    // The end of a longer name, as `:ref:` is of `:std:ref:`, is no role of its own.
    const isTail = call?.inWord && /:[\w+.-]+$/.test(text.value.slice(Math.max(0, start - 65), start))
    return isTail ? undefined : call
  },
}

/** {name}`text` */
export const mystRole: InlineReader = {
  starts: '{',
  hint: /\}`/,
  read: (text, start) => backtickRole(text, start, MYST_HEAD, 'myst'),
}

function backtickRole(
  text: InlineText,
  start: number,
  pattern: RegExp,
  spelling: 'rst' | 'myst',
): RoleCall | undefined {
  const head = text.match(pattern, start)
  const span = head && text.codeSpanAt(start + head[0].length)
  if (!span) return undefined
  const source = text.value.slice(start, span.end)
  const inWord = spelling === 'rst' && text.followsWord(start)
  return { name: head[1] ?? '', spelling, text: span.text, options: [], source, ...(inWord && { inWord }) }
}
