import type { StateBlock } from 'markdown-it'

/** The text of a line, without its indent. */
export function lineOf(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line])
}

/** Reads the lines that markdown-it would take for indented code as blocks. Says whether there are any. */
export function readIndented(state: StateBlock, start: number, end: number): boolean {
  const { blkIndent } = state
  const indent = state.sCount[start] ?? 0
  if (start >= end || indent - blkIndent < 4) return false
  state.blkIndent = indent
  // The level bounds the recursion.
  state.level++
  state.md.block.tokenize(state, start, end)
  state.level--
  state.blkIndent = blkIndent
  return true
}
