// `<!-- markmoor-ignore -->` silences the next block. Only files that have a finding are read for it.
import MarkdownIt, { type MarkdownIt as Instance, type StateBlock, type Token } from 'markdown-it'
import type { Message } from '#core'
import { textOf } from '../files/read.js'
import { splitFrontMatter } from '../pages/front-matter.js'
import { lineOf, readIndented } from '../pages/indented.js'

/** Lines from 0, without `end`. */
type Range = [start: number, end: number]

const COMMENT = /^(?:<!--\s*markmoor-ignore\s*-->|\{\s*\/\*\s*markmoor-ignore\s*\*\/\s*\})\s*$/
const COLON_FENCE = /^[\s>]*(:{3,})\s*(\S?)/
/** The head of a directive in rST's spelling, or of a box or tab whose body is indented. */
const INDENTING_HEAD = /^[\s>]*(?:\.\.|!!!|\?{3}\+?|===[+!]*) /

let blockParser: Instance | undefined

/** The messages that no comment silences. */
export function withoutIgnored(messages: readonly Message[]): Message[] {
  const byFile = new Map<string, Range[]>()
  return messages.filter(({ file, line }) => {
    if (file === undefined) return true
    const ranges = byFile.get(file) ?? ignoredIn(textOf(file) ?? '')
    byFile.set(file, ranges)
    return !ranges.some(([start, end]) => start < line && line <= end)
  })
}

function ignoredIn(text: string): Range[] {
  return text.includes('markmoor-ignore') ? rangesIn(splitFrontMatter(text).body) : []
}

function rangesIn(text: string): Range[] {
  blockParser ??= new MarkdownIt({ html: true }).use(blocksOnly)
  const tokens = blockParser.parse(text, {})
  const lines = text.split('\n')
  return tokens.flatMap(({ type, info, content, map, level }, index): Range[] => {
    // The body of a directive in backticks is Markdown.
    if (type === 'fence' && map && /^\s*\{(?!code)/.test(info))
      return ignoredIn(`\n${content}`).map(([start, end]) => [start + map[0], end + map[0]])
    const next = tokens[index + 1]
    return type === 'ignore' && next?.map && next.level === level ? [rangeOf(next, lines)] : []
  })
}

function blocksOnly(md: Instance): void {
  md.disable(['code', 'reference', 'inline'])
  md.block.ruler.before('table', 'indented', readIndented)
  md.block.ruler.before('table', 'ignore', readComment, { alt: ['paragraph', 'blockquote'] })
}

function readComment(state: StateBlock, start: number, _end: number, isProbe: boolean): boolean {
  if (!COMMENT.test(lineOf(state, start))) return false
  if (isProbe) return true
  state.push('ignore', '', 0)
  state.line = start + 1
  return true
}

/** A block's lines. To plain Markdown, a directive's head is a paragraph, and its body is other blocks. */
function rangeOf({ map }: Token, lines: readonly string[]): Range {
  const [start = 0, end = 0] = map ?? []
  const head = lines[start] ?? ''
  if (INDENTING_HEAD.test(head)) {
    const indentOf = (line: string) => line.search(/[^\s>]/)
    const isOutside = (line: string) => indentOf(line) >= 0 && indentOf(line) <= indentOf(head)
    const after = lines.findIndex((line, index) => index > start && isOutside(line))
    return [start, after < 0 ? lines.length : after]
  }
  if (!COLON_FENCE.exec(head)?.[2]) return [start, end]
  for (let [line, depth] = [start, 0]; line < lines.length; line++) {
    const fence = COLON_FENCE.exec(lines[line] ?? '')
    if (fence) depth += fence[2] ? 1 : -1
    if (depth === 0) return [start, line + 1]
  }
  return [start, end]
}
