import type { Token } from 'markdown-it'
import { expandLoneRole, InlineText, readInline } from '#core'
import type { BlockInput } from './block-input.js'
import type { Run } from './run.js'
import { hideParagraphs } from './tight-lists.js'
import { writeBlocks } from './write.js'

/** The blocks that take the place of a paragraph with one role in it, if that role gives any. */
export function runLoneRole(
  run: Run,
  input: BlockInput,
  open: Token,
  inline: Token | undefined,
): Token[] | undefined {
  const { page } = run
  const text = inline?.content ?? ''
  if (!page.syntax.inlineRulesByStart[text.charCodeAt(0)]) return undefined
  const call = readInline(page.syntax, new InlineText(text), 0)
  if (call?.source !== text) return undefined
  const place = input.placeOf(open)
  const outerLines = run.directiveLines
  if (input.source === page.source) run.directiveLines = open.map
  const nodes = expandLoneRole(page, call, place)
  run.directiveLines = outerLines
  const tokens = nodes && writeBlocks(run, nodes, place)
  if (tokens && open.hidden) hideParagraphs(tokens)
  return tokens
}
