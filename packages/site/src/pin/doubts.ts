// Headings that a site's generator may read otherwise than we do, so that the id which we know is not its own.
import { frontMatterLength, type Settings } from '#core'
import { linesOf } from '../edits/changes.js'
import { isMdx } from '../files/paths.js'
import { frontMatterText, splitFrontMatter } from '../pages/front-matter.js'
import { docusaurusOf, isPython, lacksAttrList, needsEscape } from './generators.js'
import type { Headings, LooseHeading } from './headings.js'

/** Markup in a title that some generators act on. */
interface Markup {
  pattern: RegExp
  name: string
  matters(page: { file: string; style: Settings['style'] }): boolean
}

const always = () => true

const MARKUP: readonly Markup[] = [
  { pattern: /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>/g, name: 'a template', matters: always },
  { pattern: /(?:(?<=\s)|\\)\{[^{}]*\}$/g, name: 'attributes', matters: always },
  { pattern: /(?<!\\)\{[^{}]*\}/g, name: 'an expression', matters: ({ file }) => isMdx(file) },
  {
    pattern: /(?<!\w):[a-z+][\w+-]*:|:\d+:(?!\d)/g,
    name: 'an emoji',
    matters: ({ style }) => isPython(style),
  },
  {
    pattern: /\((?:c|r|tm)\)|\b(?:1\/[2458]|3\/4|c\/o)\b/g,
    name: 'a symbol',
    matters: ({ style }) => isPython(style),
  },
  // Docusaurus does both of these, and the other users of github-slugger do neither.
  {
    pattern: /(?<![:\\]):\p{L}[\p{L}\d_-]*(?![\p{L}\d_:-])/gu,
    name: 'a directive',
    matters: ({ style }) => style === 'github-slugger',
  },
  { pattern: /!\[[^\]]+\]/g, name: 'words of the title', matters: ({ style }) => style === 'github-slugger' },
]

const CODE_SPAN = /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g
const SNIPPET = /^\s*(?:-+8<-+|<!-- *@include:)|(?<!`)\{%-? *include/
const NO_HEADINGS = /\.(?:svg|css|js|json)\b/
/** Generators read emphasis before they look for braces, and so never find `{#__init__}`. */
const EMPHASIS = /(?<![\p{L}\p{N}_])_+[^_].*_(?![\p{L}\p{N}])/u

/** What a page's generator may do that we cannot follow. */
export class Doubts {
  private readonly lines: string[]
  private readonly markup: Markup[]
  private readonly showsBraces: boolean
  /** Whether Docusaurus takes the page's title from its first heading. */
  private readonly isTitleCut: boolean
  /** Whether it is a `.md` file that Docusaurus may read as MDX. */
  private readonly mayBeMdx: boolean
  /** The last line of what may be meant as front matter, or 0. */
  private readonly headEnd: number
  /** The first line that pulls in a file which we do not read, or 0. */
  private readonly firstSnippet: number

  constructor(
    file: string,
    text: string,
    { isPartial }: Headings,
    private readonly style: Settings['style'],
  ) {
    this.lines = linesOf(text)
    this.showsBraces = lacksAttrList(file)
    const isDocusaurus = docusaurusOf(file) !== undefined
    this.isTitleCut =
      isDocusaurus && frontMatterText(splitFrontMatter(text).frontMatter, 'title') === undefined
    this.mayBeMdx = !isMdx(file) && (style === 'github-slugger' || isDocusaurus)
    this.markup = MARKUP.filter(({ matters }) => matters({ file, style }))
    this.headEnd = frontMatterLength(text) > 0 ? 0 : endOfFaultyFrontMatter(this.lines)
    this.firstSnippet = isPartial
      ? this.lines.findIndex((line) => SNIPPET.test(line) && !NO_HEADINGS.test(line)) + 1
      : 0
  }

  /** Why a heading's id is not certain, if it is not. */
  about({ at, markdown }: LooseHeading): string | undefined {
    if (at.line <= this.headEnd) return 'This may be front matter whose fence is misplaced or not closed.'
    if (this.firstSnippet > 0 && at.line > this.firstSnippet)
      return `The file that line ${this.firstSnippet} pulls in may have a heading that takes this one's id.`
    const isOffset = /^(?: {4})* {1,3}#/.test(this.lines[at.line - 1] ?? '')
    if (isPython(this.style) && (isOffset || markdown.includes('\n')))
      return 'Python-Markdown may not take this for a heading.'
    const prose = markdown.replace(CODE_SPAN, '`')
    for (const { pattern, name } of this.markup) {
      const [found] = prose.match(pattern) ?? []
      if (found) return `The site's generator may read "${found}" as ${name}, so the id is not certain.`
    }
    return undefined
  }

  /** Why a generator may not find an id in braces, if it may not. */
  aboutBraces({ id, at, suffix }: LooseHeading): string | undefined {
    if (this.showsBraces)
      return 'MkDocs would show the id as words. Add attr_list to its markdown_extensions.'
    if (this.mayBeMdx && !suffix && needsEscape(this.lines[at.line - 1] ?? ''))
      return 'Docusaurus would fail on braces in a heading whose line does not start with "#".'
    return EMPHASIS.test(id) ? `In braces, the site's generator may read "${id}" as emphasis.` : undefined
  }

  /** Why the text that writes a heading's id would show in the page's title, if it would. */
  aboutTitle({ isTitle }: LooseHeading, written: string): string | undefined {
    // Docusaurus cuts the title from the source, and takes off no other spelling than this.
    if (!isTitle || !this.isTitleCut || /^ \{#[\w-]+\}$/.test(written)) return undefined
    return 'Docusaurus would show the id in the title of the page. Give the front matter a title.'
  }

  /** Headings that share one of these keys may be repeats, whose ids are numbered. */
  repeatKeys({ words }: LooseHeading): string[] {
    const bare = this.markup.reduce((rest, { pattern }) => rest.replace(pattern, ''), words)
    return [words, bare].map((text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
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
