import type { StateBlock, Token } from 'markdown-it'
import { type BlockMatch, type BlockRule, type BlockScanner, ScanBudget, tooDeep } from '#core'
import { type Run, runOf } from './run.js'
import { pushProbe } from './tight-lists.js'
import { withNote } from './token-notes.js'
import { DIRECTIVE_CLOSE, DIRECTIVE_OPEN } from './tokens.js'

const COLON = 0x3a
/** How many characters of a paragraph a scanner sees, so that a long one is not read again at each line. */
const LOOK_BACK = 2000

/** Reads our blocks that start with a colon. */
export function colonRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  return firstCode(state, start) === COLON && readMarked(state, start, end, silent, COLON)
}

/** Reads our other blocks. */
export function otherBlockRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const code = firstCode(state, start)
  return code !== COLON && !isLetter(code) && readMarked(state, start, end, silent, code)
}

/** Reads our blocks that start in the middle of what would be a paragraph. */
export function paragraphRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const run = runOf(state.env)
  if (!run) return false
  const rules = run.input.paragraphRules(run.page.syntax)
  return rules.length > 0 && readBlock(run, rules, state, start, end, silent)
}

/** Most lines start with a letter, and none of our blocks does. */
function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a
}

function firstCode(state: StateBlock, line: number): number {
  return state.src.charCodeAt((state.bMarks[line] as number) + (state.tShift[line] as number))
}

function readMarked(state: StateBlock, start: number, end: number, silent: boolean, code: number): boolean {
  const run = runOf(state.env)
  if (!run?.page.syntax.blockStarts.includes(String.fromCharCode(code))) return false
  return readBlock(run, run.page.syntax.markedRules, state, start, end, silent)
}

function readBlock(
  run: Run,
  rules: readonly BlockRule[],
  state: StateBlock,
  start: number,
  end: number,
  silent: boolean,
): boolean {
  if ((state.sCount[start] as number) - state.blkIndent >= 4) return false
  const head = state.src.slice(
    (state.bMarks[start] as number) + (state.tShift[start] as number),
    state.eMarks[start],
  )
  const opened = run.page.syntax.openBlock(head, silent, rules)
  if (!opened) return false
  if (silent && !opened.tentative) return true

  const lines = [head]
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
  else if (match.call.fence === undefined && state.parentType === 'list') pushProbe(state)
  state.push(DIRECTIVE_CLOSE, '', -1)
  return true
}

/** Adds the block's further lines to `lines`, and says whether the last one closes it. */
function scan(
  state: StateBlock,
  start: number,
  end: number,
  scanner: BlockScanner,
  lines: string[],
  takesLazy: BlockScanner['takesLazy'],
): boolean {
  if (!scanner.next) return false
  const indent = state.sCount[start] as number
  // A list item asks about a line that is indented less than its own, to see whether it ends there.
  const floor = Math.min(state.blkIndent, indent)
  for (let line = start + 1; line < end; line++) {
    const text = state.getLines(line, line + 1, indent, false)
    if (!state.isEmpty(line) && (state.sCount[line] as number) < floor && !takesLazy?.(text)) break
    const verdict = scanner.next(text)
    if (verdict === 'outside') break
    lines.push(text)
    if (verdict === 'closes') return true
  }
  return false
}

/** Pushes the token that opens a directive, and notes the use. */
function openDirective({ input }: Run, state: StateBlock, start: number, match: BlockMatch): void {
  const open = state.push(DIRECTIVE_OPEN, '', 1)
  state.line = start + match.length
  open.map = [start, state.line]
  const use = { call: match.call, place: input.placeOf(open) }
  withNote(open, { place: use.place, use })
  input.uses.push(use)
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
