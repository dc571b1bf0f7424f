import { markersLength } from './lines.js'
import { NAME } from './spellings/names.js'
import type { Syntax } from './syntax.js'

/** How many characters of a line are looked at. A longer one is prose that should not wait. */
const LONGEST = 2000

/** The lines that show nothing until they are whole, as they stand after the markers of quotes and lists. */
const UNSURE_LINES = [
  // What may become an underline, a closing fence or an item, or be the start of a heading or a directive
  /^[-=+*_#.:`~ \t]*$/,
  // A fence with its language or name, and a directive of reStructuredText
  /^(?:`{3,}[^`]*$|~~~|\.\. )/,
  // An option
  /^:[\w-]+(?::(?:\s.*)?)?$/,
  // The head of a quote, such as `[!NOTE]`, or of a footnote
  /^\[(?:!\w*|\^[\w-]*\]?)?$/,
]

/** The head of a directive after colons, as far as its brackets and braces are closed. */
const COLON_HEAD = new RegExp(`^:{2,}[ \\t]*(?:(${NAME})(?:\\[[^[\\]]*\\])?(?:\\{[^{}]*\\})?)?`)

/** A role whose text has not ended. */
const OPEN_ROLE = new RegExp(`:(${NAME})(?:\\[[^\\]]*|:\`[^\`]*)$|\\{(${NAME})\\}(?:\`[^\`]*)?$`)

/** The id or classes of a heading, with no closing brace yet. */
const OPEN_SUFFIX = /\s\{(?:[#.][^{}]*)?$/

/**
 * A page without the end of its last line, if the page is streamed and more text may give that end another meaning.
 * Only the end goes, so all positions stay true.
 */
export function settledText(text: string, syntax: Syntax): string {
  if (!syntax.settings.streaming) return text
  const start = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
  if (text.length - start > LONGEST) return text
  const markers = markersLength(text.slice(start))
  const length = settledLength(text.slice(start + markers), syntax)
  return text.slice(0, length > 0 ? start + markers + length : start)
}

function settledLength(line: string, syntax: Syntax): number {
  if (UNSURE_LINES.some((pattern) => pattern.test(line))) return 0
  const [head, directive = ''] = COLON_HEAD.exec(line) ?? []
  if (head) return syntax.directive(directive) ? head.length : 0
  const role = OPEN_ROLE.exec(line)
  const ends = [
    role && syntax.role(role[1] ?? role[2] ?? '') ? role.index : -1,
    line.startsWith('#') ? line.search(OPEN_SUFFIX) : -1,
    ...syntax.blockRules.map((rule) => rule.holdsBack?.(line, syntax) ?? -1),
  ]
  return Math.min(line.length, ...ends.filter((end) => end >= 0))
}
