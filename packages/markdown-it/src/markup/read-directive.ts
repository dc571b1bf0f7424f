import type { StateBlock, Token } from 'markdown-it'
import { type BlockMatch, type BlockScanner, ScanBudget, tooDeep } from '#core'
import { openDirective, scan } from '../block-rule.js'
import type { Run } from '../run.js'
import { DIRECTIVE_CLOSE } from '../tokens.js'

/** How many characters of a paragraph a scanner sees, so that a long one is not read again at each line. */
const LOOK_BACK = 2000

/** Reads the block that `opened` has started, with its body. `lines` holds its first line. */
export function readDirective(
  run: Run,
  state: StateBlock,
  start: number,
  end: number,
  silent: boolean,
  opened: BlockScanner,
  lines: string[],
): boolean {
  const { input, page, md } = run
  input.scans ??= new ScanBudget()
  const scanner = input.scans.bound(opened)
  const read = scanner.finish(lines, scan(state, start, end, scanner, lines, opened.takesLazy))
  if (!read) return false
  if (silent) return !opened.belongsTo?.(paragraphAbove(state, start))
  // markdown-it drops, without a word, whatever is nested deeper than its own limit.
  const isTooDeep = input.depth >= page.settings.limits.nesting || state.level + 4 > md.options.maxNesting
  const match = isTooDeep ? tooDeep(read, lines, input.depth) : read
  openDirective(run, state, start, match)
  if (match.body.length > 0) pushBody(run, state, start, match, lines)
  state.push(DIRECTIVE_CLOSE, '', -1)
  return true
}

/** The end of the paragraph that a line would interrupt. `state.line` is still where that or its quote starts. */
function paragraphAbove(state: StateBlock, line: number): string {
  const end = state.bMarks[line] as number
  let first = line
  while (first > state.line && !state.isEmpty(first - 1) && end - (state.bMarks[first] as number) < LOOK_BACK)
    first--
  return state.src.slice(Math.max(state.bMarks[first] as number, end - LOOK_BACK), end)
}

function pushBody(
  { md, env, input }: Run,
  state: StateBlock,
  start: number,
  { body }: BlockMatch,
  lines: string[],
): void {
  const { tokens } = state
  const first = tokens.length
  const text = body.map(({ line, from }) => `${lines[line]?.slice(from)}\n`).join('')
  // From the second line on, since a front matter plugin takes a `---` on the first.
  const inner = new md.block.State(`\n${text}`, md, env, tokens)
  inner.level = state.level
  input.depth++
  md.block.tokenize(inner, 1, inner.lineMax)
  input.depth--
  const shift = start + (body[0]?.line ?? 0) - 1
  for (let index = first; index < tokens.length; index++) {
    const token = tokens[index] as Token
    token.map &&= [token.map[0] + shift, token.map[1] + shift]
  }
}
