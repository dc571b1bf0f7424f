import {
  didYouMean,
  InlineText,
  JOINER,
  type Page,
  type Place,
  pageBudget,
  type Settings,
  type Spelling,
} from '#core'
import { bracesPattern, PIPED_NAME } from './patterns.js'
import { USE_COST, values } from './values.js'

const NOTHING = '(?!)()'
const LINK_MARK = /_(?![\p{L}\p{N}_./-])|_\.(?!\S)/uy

const expressions = new WeakMap<Settings, RegExp>()

/** Finds each spelling's use, with its name in a group of its own, and the escapes and backticks around them. */
function usesExpression(settings: Settings): RegExp {
  const when = (spelling: Spelling, pattern: string) =>
    settings.syntax.includes(spelling) ? pattern : NOTHING
  const uses = [
    when('rst', `\\|(${PIPED_NAME})\\|`),
    when('myst', bracesPattern(settings)),
    when('directive', ':var\\[([^[\\]]{1,128})\\]'),
  ]
  const expression = new RegExp(`${uses.join('|')}|\\\\|\`+`, 'gu')
  expressions.set(settings, expression)
  return expression
}

/**
 * Applies substitutions to text that the host does not parse. `isMarkdown` is for text that may yet be
 * parsed, such as a title, in which code spans, escapes and `|name|_` are left for that.
 */
export function substituteText(page: Page, text: string, place: Place, isMarkdown: boolean): string {
  const expression = expressions.get(page.settings) ?? usesExpression(page.settings)
  if (text.search(expression) < 0) return text
  const inline = new InlineText(text)
  let result = ''
  let copied = 0
  let from = 0
  for (let found = inline.match(expression, 0); found; found = inline.match(expression, from)) {
    const { 0: piece, 1: piped, index } = found
    const name = piped ?? found[2] ?? found[3]
    from = index + piece.length
    if (name === undefined) {
      if (isMarkdown) from = piece === '\\' ? from + 1 : (inline.codeSpanAt(index)?.end ?? from)
      continue
    }
    if (isMarkdown && piped && inline.match(LINK_MARK, from)) continue
    const replacement = expand(page, name, piped ? 'rst' : 'myst', place, isMarkdown)
    if (replacement === undefined) {
      from = index + 1
      continue
    }
    const before = text.slice(copied, index)
    result += (isMarkdown && before.endsWith(JOINER) ? before.slice(0, -JOINER.length) : before) + replacement
    if (isMarkdown && text.startsWith(JOINER, from)) from += JOINER.length
    copied = from
  }
  return result + text.slice(copied)
}

function expand(page: Page, name: string, spelling: Spelling, place: Place, isMarkdown: boolean) {
  const table = page.state(values)
  const value = table.find(name, spelling)
  // Text that is parsed later has its slips reported then.
  const suggestion = value || isMarkdown ? undefined : table.suggest(name)
  if (suggestion !== undefined) {
    const message = `Unknown substitution "${name}".${didYouMean(suggestion)}`
    page.messages.add(place, 'unknown-substitution', message, 'warning', { name, suggestion })
  }
  const text = value?.text
  if (!value || text === undefined) return undefined
  page.state(pageBudget).spend(text.length + USE_COST)
  if (value.show) return text
  return page
    .state(pageBudget)
    .nested(() => table.expand(name, value, () => substituteText(page, text, place, isMarkdown)))
}
