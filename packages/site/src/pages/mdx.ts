import type { MarkdownIt, StateBlock } from 'markdown-it'

/** Brings markdown-it near to MDX: no indented code, Markdown right inside tags, and code that shows nothing. */
export function mdx(md: MarkdownIt): void {
  md.disable(['code', 'html_block'])
  md.block.ruler.before('table', 'mdx_code', skipCode)
}

/** Passes over `import` and `export` statements, and comments that start a line. */
function skipCode(state: StateBlock, start: number, end: number): boolean {
  const textOf = (line: number) =>
    state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line])
  const first = textOf(start)
  let line = start
  if (state.level === 0 && /^(?:import|export)\s/.test(first)) {
    while (line < end && !state.isEmpty(line)) line++
  } else if (first.startsWith('{/*')) {
    while (line < end && !textOf(line).includes('*/')) line++
    if (line === start && !first.trimEnd().endsWith('*/}')) return false
    line = Math.min(line + 1, end)
  } else return false
  const token = state.push('mdx_code', '', 0)
  token.hidden = true
  token.content = state.getLines(start, line, 0, false)
  state.line = line
  return true
}
