import type { StateInline } from 'markdown-it'
import { escapeRegExp, type Syntax } from '#core'
import { runOf } from '../run.js'

type InlineRule = (state: StateInline, silent: boolean) => boolean

/** The characters at which markdown-it's text rule stops by itself. */
const TERMINATORS = '\n!#$%&*+-:<=>@[\\]^_`{}~'

const stopsBySyntax = new WeakMap<Syntax, RegExp | null>()

/** Finds the characters with which our markup can start, and over which that rule would run. */
export function stopsOf(syntax: Syntax): RegExp | null {
  let stops = stopsBySyntax.get(syntax)
  if (stops === undefined) {
    const others = [...syntax.inlineStarts]
      .map((code) => String.fromCharCode(code))
      .filter((one) => !TERMINATORS.includes(one))
    stops = others.length > 0 ? new RegExp(others.map(escapeRegExp).join('|'), 'g') : null
    stopsBySyntax.set(syntax, stops)
  }
  return stops
}

/** Makes markdown-it's text rule stop at `|` and the like, in a text that has them. */
export function stopAtMarkup(readText: InlineRule): InlineRule {
  return (state, silent) => {
    const inlineInput = runOf(state.env)?.inlineInput
    if (!inlineInput?.stops) return readText(state, silent)
    const { pos, posMax } = state
    const stop = inlineInput.parseOf(state).text.search(inlineInput.stops, pos)
    if (stop === pos) return false
    if (stop > pos) state.posMax = Math.min(stop, posMax)
    const hasRead = readText(state, silent)
    state.posMax = posMax
    return hasRead
  }
}
