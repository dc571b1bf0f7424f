import { type IdSyntax, readHeadingSuffix } from '#core'
import { isMdx } from '../files/paths.js'
import type { Headings, LooseHeading } from './headings.js'

/** One way to write an id after a title. */
export interface Form {
  syntax: IdSyntax
  open: string
  close: string
}

const BRACES: Form = { syntax: 'braces', open: ' {#', close: '}' }
const PARENS: Form = { syntax: 'parens', open: ' (#', close: ')' }
const MDX_COMMENT: Form = { syntax: 'comment', open: ' {/* #', close: ' */}' }
// A space before the comment would give the heading another id on GitHub.
const HTML_COMMENT: Form = { syntax: 'comment', open: '<!-- #', close: ' -->' }

/** The forms that a file can take, the best first: the one asked for, then the one that it uses already. */
export function formsFor(file: string, { written, idSyntax }: Headings, wanted?: IdSyntax): Form[] {
  const forms = isMdx(file) ? [MDX_COMMENT, BRACES, PARENS] : [BRACES, HTML_COMMENT, MDX_COMMENT, PARENS]
  const isUsed = ({ open }: Form) => written[0]?.startsWith(open.trim().slice(0, 2)) ?? false
  const rank = (form: Form) => (form.syntax === wanted ? 2 : 0) + Number(!isMdx(file) && isUsed(form))
  return forms.filter(({ syntax }) => idSyntax.includes(syntax)).sort((a, b) => rank(b) - rank(a))
}

/** Writes a heading's id into `lines`, which keep their endings. Returns whether it could. */
export function writeId(lines: string[], heading: LooseHeading, forms: readonly Form[]): boolean {
  const { id, markdown, suffix, at } = heading
  const titleLines = markdown.split('\n')
  const index = at.line - 1 + titleLines.length - 1
  const line = lines[index] ?? ''
  const end = endOfTitle(line, suffix ?? titleLines.at(-1)?.trim() ?? '')
  if (end === undefined) return false

  const start = end - (suffix?.length ?? 0)
  const candidates = suffix
    ? [suffix.replace(/^\{:?\s*/, (open) => `${open}#${id} `)]
    : forms.map(({ open, close }) => (markdown ? open : ` ${open.trimStart()}`) + id + close)
  const syntaxes = forms.map(({ syntax }) => syntax)
  const text = candidates.find((each) => readHeadingSuffix(`title ${each}`, syntaxes)?.id === id)
  if (text !== undefined) lines[index] = line.slice(0, start) + text + line.slice(end)
  return text !== undefined
}

/** Where `title` ends in its line: at the end, or before the closing `#` signs. */
function endOfTitle(line: string, title: string): number | undefined {
  const whole = withoutFinalSpaces(line)
  let end = whole.length
  while (whole[end - 1] === '#') end--
  const open = withoutFinalSpaces(whole.slice(0, end))
  const isClosed = end < whole.length && open.length < end && open.includes('#')
  return (isClosed ? [open, whole] : [whole]).find((text) => text.trimEnd().endsWith(title))?.length
}

/** To Markdown a no-break space is text, and an id must come after it. */
function withoutFinalSpaces(text: string): string {
  let end = text.length
  while (/[ \t\r\n]/.test(text.charAt(end - 1))) end--
  return text.slice(0, end)
}
