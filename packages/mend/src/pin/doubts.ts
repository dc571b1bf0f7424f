// Headings that a site's generator may read otherwise than we do, so that the id which we know is not its own.
import { frontMatterLength } from '#core'
import { isMdx, type LooseHeading, type Pinning, type UnsureMarkup } from '#site'
import { linesOf } from '../edits/changes.js'
import type { Headings } from './headings.js'

/** Markup in a title that any generator may act on, through a plugin if not by itself. */
const MARKUP: readonly UnsureMarkup[] = [
  { pattern: /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>/g, name: 'a template' },
  { pattern: /(?:(?<=\s)|\\)\{[^{}]*\}$/g, name: 'attributes' },
]
const EXPRESSION: UnsureMarkup = { pattern: /(?<!\\)\{[^{}]*\}/g, name: 'an expression' }

const CODE_SPAN = /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g

/** What a page's generator may do that we cannot follow. */
export class Doubts {
  private readonly lines: string[]
  private readonly markup: UnsureMarkup[]
  /** The last line of what may be meant as front matter, or 0. */
  private readonly headEnd: number
  /** The first line that pulls in a file which we do not read, or 0. */
  private readonly firstSnippet: number

  constructor(
    file: string,
    text: string,
    { isPartial }: Headings,
    private readonly pinning: Pinning,
  ) {
    this.lines = linesOf(text)
    this.markup = [...MARKUP, ...(isMdx(file) ? [EXPRESSION] : []), ...(pinning.unsureMarkup ?? [])]
    this.headEnd = frontMatterLength(text) > 0 ? 0 : endOfFaultyFrontMatter(this.lines)
    this.firstSnippet = isPartial ? this.lines.findIndex((line) => pinning.pullsInHeadings?.(line)) + 1 : 0
  }

  /** Why a heading's id is not certain, if it is not. */
  about(heading: LooseHeading): string | undefined {
    const { at, markdown } = heading
    if (at.line <= this.headEnd) return 'This may be front matter whose fence is misplaced or not closed.'
    if (this.firstSnippet > 0 && at.line > this.firstSnippet)
      return `The file that line ${this.firstSnippet} pulls in may have a heading that takes this one's id.`
    const doubt = this.pinning.doubt?.(heading, this.lineOf(heading))
    if (doubt) return doubt
    const prose = markdown.replace(CODE_SPAN, '`')
    for (const { pattern, name } of this.markup) {
      const [found] = prose.match(pattern) ?? []
      if (found) return `The site's generator may read "${found}" as ${name}, so the id is not certain.`
    }
    return undefined
  }

  /** Why the generator would not read the text that writes a heading's id, or would show it. */
  aboutWritten(heading: LooseHeading, written: string): string | undefined {
    return this.pinning.objection?.(written, heading, this.lineOf(heading))
  }

  /** Headings that share one of these keys may be repeats, whose ids are numbered. */
  repeatKeys({ words }: LooseHeading): string[] {
    const bare = this.markup.reduce((rest, { pattern }) => rest.replace(pattern, ''), words)
    return [words, bare].map((text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
  }

  private lineOf({ at }: LooseHeading): string {
    return this.lines[at.line - 1] ?? ''
  }
}

/** Some generators take front matter after blank lines, or with a longer closing fence, or none. */
function endOfFaultyFrontMatter(lines: readonly string[]): number {
  const first = lines.findIndex((line) => line.trim() !== '')
  if (!/^\s*(?:-{3,}|\+{3}|;{3}) *[a-z]*\s*$/i.test(lines[first] ?? '')) return 0
  const closed = frontMatterLength(lines.slice(first).join('').trimStart())
  if (closed > 0) return first + closed
  const blank = lines.findIndex((line, index) => index > first && line.trim() === '')
  return blank < 0 ? lines.length : blank
}
