import type { StateBlock } from 'markdown-it'
import type { BlockMatch, BlockScanner } from '#core'
import { type Run, runOf } from './run.js'
import { withNote } from './token-notes.js'
import { DIRECTIVE_CLOSE, DIRECTIVE_OPEN } from './tokens.js'

const COLON = 0x3a

/** Reads our blocks that start with a colon. */
export function colonRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  return firstCode(state, start) === COLON && readBlock(state, start, end, silent, COLON)
}

/** Reads our other blocks. */
export function otherBlockRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const code = firstCode(state, start)
  return code !== COLON && !isLetter(code) && readBlock(state, start, end, silent, code)
}

/** Most lines start with a letter, and none of our blocks does. */
function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a
}

function firstCode(state: StateBlock, line: number): number {
  return state.src.charCodeAt((state.bMarks[line] as number) + (state.tShift[line] as number))
}

function readBlock(state: StateBlock, start: number, end: number, silent: boolean, code: number): boolean {
  const run = runOf(state.env)
  if (
    !run?.page.syntax.blockStarts.includes(String.fromCharCode(code)) ||
    (state.sCount[start] as number) - state.blkIndent >= 4
  )
    return false
  const head = state.src.slice(
    (state.bMarks[start] as number) + (state.tShift[start] as number),
    state.eMarks[start],
  )
  const opened = run.page.syntax.openBlock(head, silent)
  if (!opened) return false
  if (silent && !opened.tentative) return true

  const lines = [head]
  if (run.markup) return run.markup.readBlock(run, state, start, end, silent, opened, lines)
  const match = opened.finish(lines, scan(state, start, end, opened, lines, opened.takesLazy))
  if (!match || silent) return match !== undefined
  openDirective(run, state, start, match)
  state.push(DIRECTIVE_CLOSE, '', -1)
  return true
}

/** Adds the block's further lines to `lines`, and says whether the last one closes it. */
export function scan(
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

/** Pushes the token that opens a directive or marker, and notes the use. */
export function openDirective({ input }: Run, state: StateBlock, start: number, match: BlockMatch): void {
  const open = state.push(DIRECTIVE_OPEN, '', 1)
  state.line = start + match.length
  open.map = [start, state.line]
  const use = { call: match.call, place: input.placeOf(open) }
  withNote(open, { place: use.place, use })
  input.uses.push(use)
}
