// Python-Markdown's raw HTML: a block element that starts a line is raw up to its closing tag, over blank lines too.
import type { StateBlock } from 'markdown-it'
import { htmlTags, lineOf } from '../shared/tools.js'

const BLOCK_TAG =
  /^<(address|article|aside|blockquote|canvas|center|details|div|dl|fieldset|figcaption|figure|footer|form|h[1-6]|header|iframe|main|map|math|menu|nav|noscript|object|ol|p|pre|script|section|style|summary|table|textarea|ul|video)(?=[\s>]|$)/i
const FENCED_CODE = /^ *(`{3,}|~{3,}).*\n[\s\S]*?^ *\1 *$/gm

/** The block rule. With `md_in_html`, an element that has the attribute `markdown` is left to the other rules. */
export function rawHtml(readsMarkdown: boolean) {
  return (state: StateBlock, start: number, end: number, silent: boolean): boolean => {
    const line = lineOf(state, start)
    const isComment = line.startsWith('<!--')
    const name = BLOCK_TAG.exec(line)?.[1]?.toLowerCase()
    const indent = state.sCount[start] ?? 0
    // Raw blocks are cut out before any other is read, so one in an indented body is only text with tags.
    const isCutOut = state.level === 0 && indent < 4
    if (indent - state.blkIndent >= 4 || !(isComment || (name && isCutOut))) return false
    const rest = state.src.slice(state.bMarks[start], state.eMarks[end - 1])
    const length = name ? elementLength(rest, name, readsMarkdown) : rest.indexOf('-->')
    if (length < 0) return false
    const next = start + rest.slice(0, length).split('\n').length
    // What follows on the last line is Markdown again.
    if (next === start + 1 && /\]\(|\]\[/.test(rest.slice(length).split('\n', 1)[0] ?? '')) return false
    if (silent) return true
    const token = state.push('html_block', '', 0)
    token.content = state
      .getLines(start, next, state.blkIndent, true)
      .replace(FENCED_CODE, (code) => code.replace(/./g, ''))
    token.map = [start, next]
    state.line = next
    return true
  }
}

/** How far the element at the start of some HTML reaches, or -1 if it holds Markdown. */
function elementLength(html: string, name: string, readsMarkdown: boolean): number {
  let depth = 0
  for (const tag of htmlTags(html)) {
    if (tag.name !== name) continue
    const markdown = tag.attributes.get('markdown')
    if (depth === 0 && readsMarkdown && markdown && markdown.value !== '0') return -1
    if (html[tag.end - 2] !== '/') depth += tag.closing ? -1 : 1
    if (depth <= 0) return tag.end
  }
  return html.length
}
