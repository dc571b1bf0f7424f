import { type IdSyntax, readHeadingSuffix } from '#core'
import type { Edit } from '../edits/changes.js'
import { isMdx } from '../files/paths.js'
import { ESCAPED_ID } from '../pages/mdx.js'
import { docusaurusOf, isPython, needsEscape } from './generators.js'
import type { Headings, LooseHeading } from './headings.js'

/** One way to write an id after a title. */
export interface Form {
  syntax: IdSyntax
  open: string
  close: string
  /** What stands for `open` where MDX would take that for JavaScript. */
  escapedOpen?: string
}

const BRACES: Form = { syntax: 'braces', open: ' {#', close: '}' }
const PARENS: Form = { syntax: 'parens', open: ' (#', close: ')' }
const MDX_COMMENT: Form = { syntax: 'comment', open: ' {/* #', close: ' */}' }
// A space before the comment would give the heading another id on GitHub.
const HTML_COMMENT: Form = { syntax: 'comment', open: '<!-- #', close: ' -->' }

/** The forms that a file can take, the best first: the one asked for, then the one that it uses already. */
export function formsFor(
  file: string,
  text: string,
  { written, idSyntax }: Headings,
  wanted?: IdSyntax,
): Form[] {
  const forms = isMdx(file) ? mdxForms(file, text) : [BRACES, HTML_COMMENT, MDX_COMMENT, PARENS]
  const isUsed = ({ open }: Form) =>
    written[0]?.startsWith(open.replace('\\', '').trim().slice(0, 2)) ?? false
  const rank = (form: Form) => (form.syntax === wanted ? 2 : 0) + Number(isUsed(form))
  return forms.filter(({ syntax }) => idSyntax.includes(syntax)).sort((a, b) => rank(b) - rank(a))
}

function mdxForms(file: string, text: string): Form[] {
  const model = text.split(/[\r\n]/).find((line) => ESCAPED_ID.test(line.trimEnd()))
  const escaped: Form = { syntax: 'braces', open: ' \\{#', close: /\\\}\s*$/.test(model ?? '') ? '\\}' : '}' }
  const braces = model ? escaped : { ...BRACES, escapedOpen: escaped.open }
  return docusaurusOf(file)?.readsComments === false
    ? [braces, MDX_COMMENT, PARENS]
    : [MDX_COMMENT, braces, PARENS]
}

/** The edit that writes a heading's id, if a form can hold it. `starts` has the offsets of the lines of `text`. */
export function idEdit(
  text: string,
  starts: readonly number[],
  { id, markdown, suffix, at }: LooseHeading,
  forms: readonly Form[],
  { reader, style }: Headings,
): Edit | undefined {
  const titleLines = markdown.split('\n')
  const index = at.line - 1 + titleLines.length - 1
  const lineStart = starts[index] ?? text.length
  const line = text.slice(lineStart, starts[index + 1])
  const length = endOfTitle(line, suffix ?? titleLines.at(-1)?.trim() ?? '')
  if (length === undefined) return undefined

  // Generators read only a heading's last braces, so the id joins those that are there.
  const spellings = suffix
    ? [suffix.replace(/^\{:?\s*/, (open) => `${open}#${id} `)]
    : forms.map(
        ({ open, close, escapedOpen = open }) => (needsEscape(line) ? escapedOpen : open) + id + close,
      )
  // PyMdown's magiclink makes a link to an issue of `#2021`, before attr_list can see it.
  const candidates =
    isPython(style) && /^\d+\b/.test(id) ? spellings.map((each) => asPair(each, id)) : spellings
  const syntaxes = forms.map(({ syntax }) => syntax)
  const written = candidates.find(
    (each) => readHeadingSuffix(`title ${each.replace(/\\(?=[{}])/g, '')}`, syntaxes, reader)?.id === id,
  )
  const end = lineStart + length
  return written === undefined ? undefined : { start: end - (suffix?.length ?? 0), end, text: written }
}

/** Braces with `id="name"` in place of `#name`. */
function asPair(braces: string, id: string): string {
  return braces.replace(/(?<=^ ?\{:? *)#[^\s}]+/, () => `id="${id}"`)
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
