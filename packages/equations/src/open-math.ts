// Math that has been opened and not closed, at the end of a line or of a page that is being streamed.
import { InlineText, type Settings, type Vocabulary } from '#core'
import { closingBracket } from './brackets.js'
import { GROUP } from './delimiters.js'

/** Escapes, code spans and inline math in dollars are matched only to be passed over. */
const DELIMITER = /\\[\s\S]|`+|\$\$+|\$[^$\n]*[^$\s]\$|\$/g

/** The delimiter at which math opens that some Markdown does not close. A lone `$` counts only with `single`. */
export function openMathIn(
  markdown: string,
  { brackets }: Settings,
  single = false,
): RegExpExecArray | undefined {
  const text = new InlineText(markdown)
  let open: RegExpExecArray | undefined
  for (let from = 0, found = text.match(DELIMITER, 0); found; found = text.match(DELIMITER, from)) {
    const { 0: piece, index } = found
    from = (piece[0] === '`' && text.codeSpanAt(index)?.end) || index + piece.length
    if (piece === '$$') open = open?.[0] === '$$' ? undefined : found
    else if (open?.[0] === '$$') continue
    else if (piece === '$' && single) open = found
    else if (brackets && (piece === '\\(' || piece === '\\[')) {
      const close = closingBracket(text, index)
      if (close === undefined) return found
      from = close + 2
    }
  }
  return open
}

/** What closes math, by what opens it. */
export const CLOSERS: Readonly<Record<string, string>> = { $$: '$$', '\\(': '\\)', '\\[': '\\]' }

/** A command that is not whole, a label that is not, and the first half of a closing `$$`. */
const UNFINISHED_END =
  /\\+(?:[A-Za-z]*|(?:begin|end|label|tag\*?|(?:eq)?ref)\{[^}]*)$|(?<=\$\$|\\\])\s*(?:\([^\s)]*|\{[^\s}]*)$|\$$(?<=^(?:\$\$)?[^$]*\$)/

/** The index from which the unfinished last line of a page should wait for more, or -1. */
export function unsettledMath(line: string, { settings }: Vocabulary): number {
  const { 0: opener = '', index = -1 } = openMathIn(line, settings, true) ?? {}
  const isPrice = opener === '$' && /[\s\d]/.test(line.charAt(index + 1))
  const isMath = opener.startsWith('\\') || (settings.dollars && opener && !isPrice)
  // A display at the start of a line is a block, and is shown as it grows.
  const isBlock = index === 0 && (opener === '$$' || opener === '\\[')
  return isMath && !isBlock ? index : line.search(UNFINISHED_END)
}

const MOST_CLOSERS = 32
const NESTING = /\\(begin|end)\s*\{([^{}]*)\}|\\(left|right)(?![A-Za-z])|\\[\s\S]|%.*|[{}]/g
const LACKS_ARGUMENT = new RegExp(String.raw`(?:[_^]|\\[dt]?frac${GROUP})\s*$`)

/** Unfinished TeX with its braces and environments closed, so that a renderer can show what has arrived. */
export function closeTex(tex: string): string {
  const closers: string[] = []
  for (const [piece, edge, name, side] of tex.matchAll(NESTING)) {
    if (piece === '{') closers.push('}')
    else if (edge === 'begin') closers.push(`\n\\end{${name}}`)
    else if (side === 'left') closers.push(' \\right.')
    else if (piece === '}' || edge || side) closers.pop()
  }
  const written = tex.trimEnd()
  const filled = (part: string) => (LACKS_ARGUMENT.test(part) ? `${part}{}` : part)
  // Only the end can lack an argument, so no more is searched.
  const cut = Math.max(0, written.length - 200)
  const end = closers
    .slice(-MOST_CLOSERS)
    .reduceRight((part, closer) => filled(part + closer), filled(written.slice(cut)))
  return written.slice(0, cut) + end
}
