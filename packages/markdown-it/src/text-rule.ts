// markdown-it's text rule stops at every character with which some plugin's markup might start, and then tries all
// inline rules. Ours stops at our markup too, such as `|`. Where no other plugin has a rule, it stops only where one
// can match. The tokens are the same, and the time saved pays for part of our work.
import type { MarkdownIt, StateInline } from 'markdown-it'
import type { Page, Syntax } from '#core'
import { roleRule } from './role-rule.js'
import { wrapRule } from './ruler.js'
import { type Run, runOf } from './run.js'

/** A rule of markdown-it's inline parser. */
type InlineRule = (state: StateInline, silent: boolean) => boolean

/** The characters at which markdown-it's own rules can match, but for the colon of linkify. */
const STOCK_STARTS = '\n!&*<[\\]_`~'
/** The others at which its text rule stops. */
const FOR_PLUGINS = '#$%+-:=>@^{}'
/** Has a 1 at the code of each stock start. Half of all calls are at one, and a look here is faster than a search. */
const IS_STOCK_START = new Uint8Array(128).map((_, code) =>
  Number(STOCK_STARTS.includes(String.fromCharCode(code))),
)
/** How many inline rules markdown-it 14 and 15 have. A parser with more may need other characters. */
const STOCK_COUNT = 12

/** The inline rules that are ours. */
const ourRules = new WeakSet<InlineRule>([roleRule])

/** Replaces markdown-it's text rule. Another plugin's is kept, whether it comes before ours or after. */
export function replaceTextRule(md: MarkdownIt): void {
  const { inline } = md
  const stock = new (inline.constructor as new () => typeof inline)().ruler.getRules('')
  let textEnd: RegExp
  /** What `textEnd` was made from. Most texts can use it again. */
  let madeFrom: { rules?: unknown; syntax?: unknown; linkify?: unknown } = {}

  function update({ page: { syntax } }: Run): void {
    const rules = inline.ruler.getRules('')
    const { linkify } = md.options
    if (rules === madeFrom.rules && syntax === madeFrom.syntax && linkify === madeFrom.linkify) return
    madeFrom = { rules, syntax, linkify }
    const knowsAll =
      stock.length === STOCK_COUNT && rules.every((rule) => stock.includes(rule) || ourRules.has(rule))
    const ends = STOCK_STARTS + (!knowsAll ? FOR_PLUGINS : linkify ? ':' : '')
    textEnd = new RegExp(textEndWithMarkup(syntax, ends), 'g')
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
    return original === stock[0] ? textRule : stoppingAtMarkup(original)
  })
  const { ruler } = inline
  const replace = ruler.at.bind(ruler)
  ruler.at = (name, rule, options) => replace(name, name === 'text' ? stoppingAtMarkup(rule) : rule, options)
}

/** The source of an expression for any of some characters. */
function anyOf(characters: string): string {
  return `[${characters.replace(/[\\\]^-]/g, '\\$&')}]`
}

/** Finds the characters with which our markup can start, and at which no text rule is expected to stop. */
const ownStops = ({ syntax }: Page) =>
  new RegExp(
    anyOf([...syntax.inlineStarts].filter((start) => !(STOCK_STARTS + FOR_PLUGINS).includes(start)).join('')),
    'g',
  )

/** The source of an expression for the next character that is among `ends`, or at which our markup can start. */
function textEndWithMarkup({ inlineStarts, inlineRules }: Syntax, ends: string): string {
  // Most colons end a phrase, and only one before a letter can start a role.
  const needsLetter =
    !ends.includes(':') && inlineRules.every((rule) => rule.beforeLetter || !rule.starts.includes(':'))
  return anyOf(ends + inlineStarts) + (needsLetter ? '(?<!:(?![A-Za-z]))' : '')
}

/** Makes another plugin's text rule stop at `|` and the like. */
function stoppingAtMarkup(original: InlineRule): InlineRule {
  return (state, silent) => {
    const run = runOf(state.env)
    if (!run?.inlineInput) return original(state, silent)
    const { pos, posMax } = state
    const stop = run.inlineInput.parseOf(state).text.search(run.page.state(ownStops), pos)
    if (stop === pos) return false
    if (stop > pos) state.posMax = Math.min(stop, posMax)
    const hasRead = original(state, silent)
    state.posMax = posMax
    return hasRead
  }
}
