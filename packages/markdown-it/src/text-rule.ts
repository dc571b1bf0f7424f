// markdown-it's text rule stops at every character with which some plugin's markup might start, and then tries all
// inline rules. Ours stops at our markup too, such as `|`. Where no other plugin has a rule, it stops only where one
// can match. The tokens are the same, and the time saved pays for part of our work.
import type { MarkdownIt, StateInline } from 'markdown-it'
import { wrapRule } from './ruler.js'
import { type Run, runOf } from './run.js'

/** A rule of markdown-it's inline parser. */
export type InlineRule = (state: StateInline, silent: boolean) => boolean

/** The characters at which markdown-it's own rules can match, but for the colon of linkify. */
export const STOCK_STARTS = '\n!&*<[\\]_`~'
/** The others at which its text rule stops. */
export const FOR_PLUGINS = '#$%+-:=>@^{}'
/** Has a 1 at the code of each stock start. Half of all calls are at one, and a look here is faster than a search. */
const IS_STOCK_START = new Uint8Array(128).map((_, code) =>
  Number(STOCK_STARTS.includes(String.fromCharCode(code))),
)
/** How many inline rules markdown-it 14 and 15 have. A parser with more may need other characters. */
const STOCK_COUNT = 12

/** The inline rules that are ours. */
export const ourRules: WeakSet<InlineRule> = new WeakSet()

/** Replaces markdown-it's text rule. Another plugin's is kept. */
export function replaceTextRule(md: MarkdownIt): void {
  const { inline } = md
  const stock = new (inline.constructor as new () => typeof inline)().ruler.getRules('')
  let textEnd: RegExp
  /** What `textEnd` was made from. Most texts can use it again. */
  let madeFrom: { rules?: unknown; syntax?: unknown; linkify?: unknown } = {}

  function update({ markup, page: { syntax } }: Run): void {
    const rules = inline.ruler.getRules('')
    const { linkify } = md.options
    if (rules === madeFrom.rules && syntax === madeFrom.syntax && linkify === madeFrom.linkify) return
    madeFrom = { rules, syntax, linkify }
    const knowsAll =
      stock.length === STOCK_COUNT && rules.every((rule) => stock.includes(rule) || ourRules.has(rule))
    const ends = STOCK_STARTS + (!knowsAll ? FOR_PLUGINS : linkify ? ':' : '')
    textEnd = new RegExp(markup?.textEnd(syntax, ends) ?? anyOf(ends), 'g')
  }

  wrapRule(inline.ruler, 'text', (original) => {
    const textRule: InlineRule = (state, silent) => {
      const { src, pos, posMax } = state
      const run = runOf(state.env)
      if (!run) return original(state, silent)
      // A plugin may turn a rule on for one text, or parse another page in the middle of this one.
      if (pos === 0 || run.page.syntax !== madeFrom.syntax) update(run)
      if (IS_STOCK_START[src.charCodeAt(pos)]) return false
      textEnd.lastIndex = pos
      state.pos = textEnd.test(src) ? Math.min(textEnd.lastIndex - 1, posMax) : posMax
      if (state.pos === pos) return false
      if (!silent) state.pending += src.slice(pos, state.pos)
      return true
    }
    ourRules.add(textRule)
    return original === stock[0] ? textRule : original
  })
}

/** The source of an expression for any of some characters. */
export function anyOf(characters: string): string {
  return `[${characters.replace(/[\\\]^-]/g, '\\$&')}]`
}
