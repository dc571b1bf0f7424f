import { type IdSyntax, readHeadingSuffix } from '#core'
import type { IdForm, LooseHeading, Pinning } from '#site'
import type { Edit } from '../edits/changes.js'
import type { Headings } from './headings.js'

/** The forms that a file can take, the best first: the one asked for, then the one that it uses already. */
export function formsFor({ forms }: Pinning, { written, idSyntax }: Headings, wanted?: IdSyntax): IdForm[] {
  const isUsed = ({ open }: IdForm) =>
    written[0]?.startsWith(open.replace('\\', '').trim().slice(0, 2)) ?? false
  const rank = (form: IdForm) => (form.syntax === wanted ? 2 : 0) + Number(isUsed(form))
  return forms.filter(({ syntax }) => idSyntax.includes(syntax)).sort((a, b) => rank(b) - rank(a))
}

/** The edit that writes a heading's id, if a form can hold it. `starts` has the offsets of the lines of `text`. */
export function idEdit(
  text: string,
  starts: readonly number[],
  heading: LooseHeading,
  { forms, respell, asParsed = withoutEscapes }: Pinning,
  { reader }: Headings,
): Edit | undefined {
  const { id, markdown, suffix, at } = heading
  const titleLines = markdown.split('\n')
  const index = at.line - 1 + titleLines.length - 1
  const lineStart = starts[index] ?? text.length
  const line = text.slice(lineStart, starts[index + 1])
  const length = endOfTitle(line, suffix ?? titleLines.at(-1)?.trim() ?? '')
  if (length === undefined) return undefined

  // Generators read only a heading's last braces, so the id joins those that are there.
  const spellings = suffix
    ? [suffix.replace(/^\{:?\s*/, (open) => `${open}#${id} `)]
    : forms.map(({ open, close }) => open + id + close)
  const candidates = spellings.map((each) => respell?.(each, heading, line) ?? each)
  const syntaxes = forms.map(({ syntax }) => syntax)
  const written = candidates.find(
    (each) => readHeadingSuffix(`title ${asParsed(each)}`, syntaxes, reader)?.id === id,
  )
  const end = lineStart + length
  return written === undefined ? undefined : { start: end - (suffix?.length ?? 0), end, text: written }
}

function withoutEscapes(written: string): string {
  return written.replace(/\\(?=[{}])/g, '')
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
