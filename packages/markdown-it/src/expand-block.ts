import type { Token } from 'markdown-it'
import { type DirectiveUse, expandDirective } from '#core'
import { adoptedCall, withoutFirstLine } from './adopted-blocks.js'
import type { BlockInput } from './block-input.js'
import { BlockTokens } from './content/blocks.js'
import { runLoneRole } from './lone-role.js'
import type { Run } from './run.js'
import { hideParagraphs } from './tight-lists.js'
import { noteOf, withNote } from './token-notes.js'
import { closeOf, DIRECTIVE_OPEN } from './tokens.js'
import { reportFenceLater } from './unknown.js'
import { writeBlocks } from './write.js'

/** Runs the markup among the tokens of a directive's body. */
type ExpandBlocks = (run: Run, input: BlockInput, tokens: Token[]) => Token[]

/** The tokens that take the place of the block at `index`, if it is a directive or a lone role. */
export function expandBlock(
  run: Run,
  input: BlockInput,
  tokens: Token[],
  index: number,
  expandBlocks: ExpandBlocks,
): Token[] | undefined {
  const { page, directiveLines } = run
  const token = tokens[index] as Token
  const { type, map } = token
  const use = useOf(run, input, tokens, index)
  if (use) {
    const close = closeOf(tokens, index)
    const inner = tokens.slice(index + 1, close)
    const body = () => expandBlocks(run, input, type === 'blockquote_open' ? withoutFirstLine(inner) : inner)
    const written = runDirective(run, input, token, use, body, nextUse(tokens, close + 1))
    if (use.call.fence === undefined && inner[0]?.hidden) hideParagraphs(written)
    return written
  }
  const written = type === 'paragraph_open' ? runLoneRole(run, input, token, tokens[index + 1]) : undefined
  if (written) return written
  if (type === 'fence') reportFenceLater(run, input, token)
  if (map && input.source !== page.source) {
    withNote(token, { place: input.placeOf(token), line: map[0] })
    token.map = directiveLines && [...directiveLines]
  }
  return undefined
}

/** The directive at `index`: one that we have read, or one that a block of the host's stands for. */
function useOf(run: Run, input: BlockInput, tokens: Token[], index: number): DirectiveUse | undefined {
  const token = tokens[index] as Token
  if (token.type === DIRECTIVE_OPEN) return noteOf(token)?.use
  const call = adoptedCall(run, tokens, index)
  return call && { call, place: input.placeOf(token) }
}

/** The directive after another. Footnotes show nothing where they are defined, so they part no directives. */
function nextUse(tokens: Token[], from: number): DirectiveUse | undefined {
  let index = from
  while (tokens[index]?.type === 'footnote_reference_open') index = closeOf(tokens, index) + 1
  const token = tokens[index]
  return token?.type === DIRECTIVE_OPEN ? noteOf(token)?.use : undefined
}

function runDirective(
  run: Run,
  input: BlockInput,
  open: Token,
  use: DirectiveUse,
  body: () => Token[],
  next: DirectiveUse | undefined,
): Token[] {
  const footnotes: Token[] = []
  const expandBody = () => new BlockTokens(run, withoutFootnotes(body(), footnotes))
  const outerLines = run.directiveLines
  if (input.source === run.page.source) run.directiveLines = open.map
  const written = writeBlocks(run, expandDirective(run.page, use, expandBody, next), use.place)
  if (written[0]) written[0].map ??= run.directiveLines
  run.directiveLines = outerLines
  return written.concat(footnotes)
}

/** Moves footnotes' definitions to `footnotes`. They belong to the page, and are no blocks of a body. */
function withoutFootnotes(tokens: readonly Token[], footnotes: Token[]): Token[] {
  let end = -1
  return tokens.filter((token, index) => {
    if (index > end && token.type === 'footnote_reference_open') end = closeOf(tokens, index)
    if (index <= end) footnotes.push(token)
    return index > end
  })
}
