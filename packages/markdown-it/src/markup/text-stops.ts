import type { MarkdownIt } from 'markdown-it'
import type { Page, Syntax } from '#core'
import { wrapRule } from '../ruler.js'
import { runOf } from '../run.js'
import { anyOf, FOR_PLUGINS, type InlineRule, ourRules, STOCK_STARTS } from '../text-rule.js'
import { inlineTextOf } from './role-rule.js'

/** Finds the characters with which our markup can start, and at which no text rule is expected to stop. */
const ownStops = ({ syntax }: Page) =>
  new RegExp(
    anyOf([...syntax.inlineStarts].filter((start) => !(STOCK_STARTS + FOR_PLUGINS).includes(start)).join('')),
    'g',
  )

/** The source of an expression for the next character that is among `ends`, or at which our markup can start. */
export function textEndWithMarkup({ inlineStarts, inlineRules }: Syntax, ends: string): string {
  // Most colons end a phrase, and only one before a letter can start a role.
  const needsLetter =
    !ends.includes(':') && inlineRules.every((rule) => rule.beforeLetter || !rule.starts.includes(':'))
  return anyOf(ends + inlineStarts) + (needsLetter ? '(?<!:(?![A-Za-z]))' : '')
}

/** Makes another plugin's text rule stop at `|` and the like. */
export function stopTextAtMarkup({ inline }: MarkdownIt): void {
  wrapRule(inline.ruler, 'text', (original): InlineRule => {
    if (ourRules.has(original)) return original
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
