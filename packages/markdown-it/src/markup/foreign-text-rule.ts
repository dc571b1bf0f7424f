import type { MarkdownIt } from 'markdown-it'
import type { Page } from '#core'
import { wrapRule } from '../ruler.js'
import { runOf } from '../run.js'
import { type InlineRule, inClass, ourTextRules, TERMINATORS } from '../text-rule.js'
import { inlineTextOf } from './role-rule.js'

/** Finds the characters with which our markup can start, and at which no text rule is expected to stop. */
const ownStops = ({ syntax }: Page) =>
  new RegExp(
    `[${inClass([...syntax.inlineStarts].filter((start) => !TERMINATORS.includes(start)).join(''))}]`,
    'g',
  )

/** Makes another plugin's text rule stop at `|` and the like. */
export function stopTextAtMarkup({ inline }: MarkdownIt): void {
  wrapRule(inline.ruler, 'text', (original): InlineRule => {
    if (ourTextRules.has(original)) return original
    return (state, silent) => {
      const run = runOf(state.env)
      if (!run?.inlineInput) return original(state, silent)
      const { pos, posMax } = state
      const stop = inlineTextOf(run.inlineInput.parseOf(state)).search(run.page.state(ownStops), pos)
      if (stop === pos) return false
      if (stop > pos) state.posMax = Math.min(stop, posMax)
      const hasRead = original(state, silent)
      state.posMax = posMax
      return hasRead
    }
  })
}
