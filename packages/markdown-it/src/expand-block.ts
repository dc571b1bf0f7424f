import type { Token } from 'markdown-it'
import { bodiless, type DirectiveUse, expandDirective } from '#core'
import type { BlockInput } from './block-input.js'
import { BlockTokens } from './content/blocks.js'
import { runLoneRole } from './lone-role.js'
import type { Run } from './run.js'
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
  if (type === DIRECTIVE_OPEN || (type === 'math_block' && page.syntax.directive('math'))) {
    const close = closeOf(tokens, index)
    const body = () => expandBlocks(run, input, tokens.slice(index + 1, close))
    return runDirective(run, input, token, body, tokens[close + 1])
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

function runDirective(
  run: Run,
  input: BlockInput,
  open: Token,
  body: () => Token[],
  after: Token | undefined,
): Token[] {
  const use = noteOf(open)?.use ?? adoptMath(input, open)
  const footnotes: Token[] = []
  const expandBody = () => new BlockTokens(run, withoutFootnotes(body(), footnotes))
  const outerLines = run.directiveLines
  if (input.source === run.page.source) run.directiveLines = open.map
  const next = after?.type === DIRECTIVE_OPEN ? noteOf(after)?.use : undefined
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

/** A math plugin takes some blocks that we do not, such as `$$` with a blank line in it. They get numbers too. */
function adoptMath(input: BlockInput, token: Token): DirectiveUse {
  const { call } = bodiless({ name: 'math', spelling: 'tex', text: token.content }, [token.content])
  return { call, place: input.placeOf(token) }
}
