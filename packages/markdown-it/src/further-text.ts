// An included file, or Markdown that a directive has made, joins the page during the `inline` rule. The core rules
// after that one see it with the page, and those before must be run on it apart.
import type { StateCore, Token } from 'markdown-it'
import type { Run } from './run.js'

/** For each state that holds a further text, whether it has come to the `inline` rule. */
const hasEnded = new WeakMap<StateCore, boolean>()

/** Parses the blocks of a further text with the core rules from `first` up to `inline`. */
export function parseFurtherText(
  { md, env }: Run,
  text: string,
  first?: (state: StateCore) => void,
): Token[] {
  const state = new md.core.State(text.endsWith('\n') ? text : `${text}\n`, md, env)
  const rules = md.core.ruler.getRules('')
  hasEnded.set(state, false)
  for (const rule of rules.slice(first ? Math.max(0, rules.indexOf(first)) : 0)) {
    rule(state)
    if (hasEnded.get(state)) break
  }
  return state.tokens
}

/** Whether a state holds a further text, and not a page. */
export function isFurtherText(state: StateCore): boolean {
  return hasEnded.has(state)
}

/** Stops the rules for a further text. */
export function endFurtherText(state: StateCore): void {
  hasEnded.set(state, true)
}
