// markdown-it's text rule stops at every character with which some plugin's markup might start, and then tries all
// inline rules. Ours stops at our markup too, such as `|`. Where no other plugin has a rule, it stops only where one
// can match. The tokens are the same, and the time saved pays for much of our work.
import type { MarkdownIt, StateInline } from 'markdown-it'
import type { Syntax } from '#core'
import { noteLinkStart } from './link-places.js'
import { wrapRule } from './ruler.js'
import { type Run, runOf } from './run.js'

/** A rule of markdown-it's inline parser. */
export type InlineRule = (state: StateInline, silent: boolean) => boolean

/** The characters at which markdown-it's own rules can match, but for the colon of linkify. */
const STOCK_STARTS = '\n!&*<[\\]_`~'
/** The others at which its text rule stops. */
const FOR_PLUGINS = '#$%+-:=>@^{}'
/** Has a 1 at the code of each stock start. Half of all calls are at one of them, and a look here is faster than a search. */
const IS_STOCK_START = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(STOCK_STARTS.includes(String.fromCharCode(code))),
)
/** How many inline rules markdown-it 14 and 15 have. A parser with more may need other characters. */
const STOCK_COUNT = 12

/** The characters at which markdown-it's text rule stops. */
export const TERMINATORS: string = STOCK_STARTS + FOR_PLUGINS

/** The text rules that we have made. */
export const ourTextRules: WeakSet<InlineRule> = new WeakSet()

/** Replaces markdown-it's text rule. Another plugin's is kept. */
export function replaceTextRule({ inline }: MarkdownIt): void {
  const stock = new (inline.constructor as new () => typeof inline)().ruler.getRules('')
  /** The last page's expression, with all that it was made from. */
  let last: { rules: unknown; syntax: unknown; linkify: unknown; textEnd: RegExp } | undefined

  function textEndOf({ md, markup, page: { syntax } }: Run): RegExp {
    const rules = inline.ruler.getRules('')
    const { linkify } = md.options
    if (last?.rules !== rules || last.syntax !== syntax || last.linkify !== linkify) {
      const known = [...stock, textRule, markup?.inlineRule ?? noteLinkStart]
      const hasOthers = stock.length !== STOCK_COUNT || rules.some((rule) => !known.includes(rule))
      last = {
        rules,
        syntax,
        linkify,
        textEnd: findsEnd(syntax, hasOthers ? FOR_PLUGINS : linkify ? ':' : ''),
      }
    }
    return last.textEnd
  }

  const textRule: InlineRule = (state, silent) => {
    const { src, pos, posMax } = state
    if (IS_STOCK_START[src.charCodeAt(pos)] === 1) return false
    const run = runOf(state.env)
    if (run?.md !== state.md) return (stock[0] as InlineRule)(state, silent)
    run.textEnd ??= textEndOf(run)
    const { textEnd } = run
    textEnd.lastIndex = pos
    const end = textEnd.test(src) ? Math.min(textEnd.lastIndex - 1, posMax) : posMax
    if (end <= pos) return false
    if (!silent) state.pending += src.slice(pos, end)
    state.pos = end
    return true
  }
  ourTextRules.add(textRule)
  wrapRule(inline.ruler, 'text', (original) => (original === stock[0] ? textRule : original))
}

/** Some characters as they must stand in a regular expression's brackets. */
export function inClass(characters: string): string {
  return characters.replace(/[\\\]^-]/g, '\\$&')
}

/** Finds the next character at which a rule of markdown-it, one of ours, or one that starts with `others` can match. */
function findsEnd({ inlineStarts, inlineRules }: Syntax, others: string): RegExp {
  // Most colons end a phrase, and only one before a letter can start a role.
  const needsLetter = !others && inlineRules.every((rule) => rule.beforeLetter || !rule.starts.includes(':'))
  return new RegExp(
    `[${inClass(STOCK_STARTS + others + inlineStarts)}]${needsLetter ? '(?<!:(?![A-Za-z]))' : ''}`,
    'g',
  )
}
