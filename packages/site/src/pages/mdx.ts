import type { MarkdownIt, StateBlock, StateCore } from 'markdown-it'
import { lineOf, readIndented } from './indented.js'

/** Brings markdown-it near to MDX: no indented code, Markdown right inside tags, and code that shows nothing. */
export function mdx(md: MarkdownIt): void {
  md.disable(['code', 'html_block'])
  md.block.ruler.before('table', 'mdx_code', skipCode)
  md.block.ruler.before('table', 'mdx_tag', readLoneTag)
  md.block.ruler.before('table', 'mdx_indented', readIndented)
  md.core.ruler.after('block', 'mdx_escaped_ids', unescapeIds)
}

/** `\{#id}` or `\{#id\}` at the end of a heading, which is how an id gets past MDX. */
const ESCAPED_ID = /(?<!\\)\\\{#((?:[^\s{}\\]|\\_)+)\\?\}$/

function unescapeIds({ tokens }: StateCore): void {
  for (const [index, token] of tokens.entries()) {
    if (tokens[index - 1]?.type !== 'heading_open') continue
    token.content = token.content.replace(ESCAPED_ID, (_, id: string) => `{#${id.replaceAll('\\', '')}}`)
  }
}

/** A tag on a line of its own is a block, and what follows it starts another. */
function readLoneTag(state: StateBlock, start: number): boolean {
  const line = lineOf(state, start)
  if (!/^<\/?[a-z][\w.-]*(?:\s[^<>]*)?\/?>\s*$/i.test(line)) return false
  const token = state.push('html_block', '', 0)
  token.content = `${line}\n`
  token.map = [start, start + 1]
  state.line = start + 1
  return true
}

/** Passes over `import` and `export` statements, and comments that start a line. */
function skipCode(state: StateBlock, start: number, end: number): boolean {
  const first = lineOf(state, start)
  let line = start
  if (state.level === 0 && /^(?:import|export)\s/.test(first)) {
    while (line < end && !state.isEmpty(line)) line++
  } else if (first.startsWith('{/*')) {
    while (line < end && !lineOf(state, line).includes('*/')) line++
    if (line === start && !first.trimEnd().endsWith('*/}')) return false
    line = Math.min(line + 1, end)
  } else return false
  const token = state.push('mdx_code', '', 0)
  token.hidden = true
  token.content = state.getLines(start, line, 0, false)
  state.line = line
  return true
}
