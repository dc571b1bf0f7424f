// The citations of mystmd and pandoc: `[@key]`, `[see @key, p. 3; @other]`, `[-@key]`, `@key` and `@key [p. 3]`.
import { h, type Output, pending, type Rule, type RunContext, rule } from '#markmoor'
import { citation } from './cite.js'
import { referenceTo } from './other-keys.js'
import type { Shelf } from './shelf.js'

/** Punctuation belongs to a key only within it. An `@` within a word or an address starts none. */
const KEY = String.raw`(?<![\p{L}\p{N}_/\\@])@(?:https?:\/\/)?[\p{L}\p{N}]+(?:[_:.#$%&+?/-]+[\p{L}\p{N}]+)*`
const NO_LINK = String.raw`(?![(\[])`
const NOT_IN_LINK = String.raw`(?![^\[\]]{0,200}\][(\[])`
const ITEM = /* @__PURE__ */ new RegExp(`^(.*?)(-?)(${KEY})(.*)$`, 'su')

/** The rules of both spellings. What names nothing known keeps its words, since `@` has other uses. */
export function shorthandRules(shelf: Shelf): Rule[] {
  return [
    rule.mark({
      starts: '[',
      pattern: new RegExp(String.raw`(?<![!\]])\[(?=[^\[\]\x60]*?${KEY})([^\[\]\x60]+)\]${NO_LINK}`, 'u'),
      run: ([source, inner = ''], context) => inBrackets(source, inner, shelf, context),
    }),
    rule.mark({
      starts: '@',
      pattern: new RegExp(String.raw`${NOT_IN_LINK}(${KEY})(?: \[([^\[\]@^\x60]+)\]${NO_LINK})?`, 'u'),
      run: ([, written = '', after], context) => inSentence(written.slice(1), after, shelf, context),
    }),
  ]
}

function inBrackets(source: string, inner: string, shelf: Shelf, context: RunContext): Output {
  const items = inner.split(';').map((item) => ITEM.exec(item.trim()))
  const keys = items.flatMap((item) => item?.[3]?.slice(1) ?? [])
  const isKnown = keys.some((key) => shelf.open(context).entries.has(key))
  const isOnlyKeys = items.every((item) => item?.[1] === '' && /^(?:,|$)/.test(item[4] ?? ''))
  if (items.includes(null) || !(isKnown || isOnlyKeys)) return ['[', context.parseInline(inner), ']']
  const [only = ''] = keys
  if (!isKnown && keys.length === 1)
    return pending((page) => {
      // `[@name]` is also Markdown's link to a definition.
      const defined = page.find(inner)
      if (defined) return h('a', { href: defined.href }, inner)
      const other = referenceTo(only, page)
      if (!other) shelf.reportUnknown(only, context, page)
      return other ? [other, items[0]?.[4]] : source
    }, source)
  const note = (text = '') => text !== '' && context.parseInline(text)
  const wanted = items.map((item, index) => ({
    key: keys[index] ?? '',
    before: note(item?.[1]?.trim()),
    after: note(item?.[4]?.replace(/^,?\s*/, '')),
  }))
  const isYearOnly = shelf.options.referenceStyle === 'author_year' && items.every((item) => item?.[2])
  return citation(wanted, isYearOnly ? 'yearpar' : 'p', source, shelf, context)
}

function inSentence(key: string, after: string | undefined, shelf: Shelf, context: RunContext): Output {
  const text = `@${key}`
  if (shelf.open(context).entries.has(key))
    return citation(
      [{ key, before: undefined, after: after && context.parseInline(after) }],
      't',
      text,
      shelf,
      context,
    )
  const rest = after && [' ', context.parseInline(`[${after}]`)]
  return [shelf.options.perPage ? pending((page) => referenceTo(key, page) ?? text, text) : text, rest]
}
