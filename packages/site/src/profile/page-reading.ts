// How a generator reads a page. The steps run in this order: `rewrite`, markdown-it after `setUp`, `inspect`.
// They do not run for a page in the cache. So they change only the page, and read files only by `pull` or the context.
import type { MarkdownIt, Token } from 'markdown-it'
import type { Anchor, PageOptions } from '#core'
import type { FrontMatter } from '../pages/front-matter.js'

/** What a generator's reading adds to CommonMark with tables, raw HTML, footnotes and front matter. */
export interface PageReading {
  /** Whether a page is read as MDX. The default is that `.mdx` files are. */
  isMdx?(file: string): boolean
  /**
   * Changes a page's text before it is parsed, as snippets and `@include` do. Returns nothing to leave it as it is.
   * Pulled-in headings are numbered with the page's own, and findings point at each line's origin.
   */
  rewrite?(page: PageText): readonly SourceLine[] | undefined
  /**
   * Adds the generator's syntax to a parser that has Markmoor's plugin already. Ids are made in the core rule
   * `markmoor_finish`, which keeps a token's `id` attribute. `env.path` is the page's file. Outside headings, a
   * text with none of `[`, `<`, `{` and `::` is not parsed. These rules do not run for `render`.
   */
  setUp?(md: MarkdownIt, kind: { isMdx: boolean }): void
  /** Adds syntax that `render` shows too. */
  addSyntax?(md: MarkdownIt): void
  /** The options that a page's front matter sets, for `render` too. The parser's rules then find it in `env.frontmatter`. */
  optionsOf?(frontMatter: FrontMatter): PageOptions | undefined
  /** Whether `inspect` needs a text that would otherwise be left unparsed and empty. */
  needsText?(token: Token): boolean
  /** The attributes that hold addresses beyond `href`, `src`, `srcset` and `poster`, by tag in lower case: `{ link: ['to'] }`. */
  linkAttributes?: Readonly<Record<string, readonly string[]>>
  /** Whether its pages are templates, so that `mv` is held back by a tag which names what moves and is not followed. */
  runsTemplates?: boolean
  /** Whether `[text][name]` may find its name elsewhere than among the page's definitions. */
  resolvesLinkNames?: boolean
  /** Looks at the parsed page, and notes what the generator adds to it. */
  inspect?(page: PageTokens): void
}

/** A line of a page, and where it is written. */
export interface SourceLine {
  text: string
  file: string
  /** From 1. */
  line: number
  /** How many characters were put in front of it, or taken away if negative. */
  shift?: number
}

/** What both steps have of a page. */
export interface PageNotes {
  file: string
  /** Parsed on the first call. */
  frontMatter(): FrontMatter
  /** Says that the page may have ids which cannot be known, in a clause: `a component may add ids`. */
  mayHaveOtherIds(reason: string): void
}

/** A page before it is parsed. */
export interface PageText extends PageNotes {
  /** With LF, and with blank lines in place of its front matter. */
  text: string
  /** Reads a file of the project that the page pulls in, with LF, and records that the page depends on it. */
  pull(file: string): string | undefined
  /**
   * Adds a link that a template's tag makes, such as `{% link a.md %}#id`. Its path is written at `offset` of `text`, where
   * `mv` and `--fix` mend it. `follow` gets it with the syntax `template`, and with the `tag` and `attributes` given here.
   */
  addTagLink(link: Pick<WrittenLink, 'url' | 'tag' | 'attributes'>, offset: number): void
  /** Reports that what a line pulls in is missing. */
  reportMissing(at: Pick<SourceLine, 'file' | 'line'>, message: string): void
}

/** A page once it is parsed. */
export interface PageTokens extends PageNotes {
  /** The text that was parsed, in which the tokens' `map` counts. */
  text: string
  /** The front matter as written, with its fences, or `''`. */
  frontMatterSource: string
  tokens: readonly Token[]
  anchors: readonly Anchor[]
  /** Adds ids that links may use, and that are no anchors of the index: `_top`, those of tabs. */
  addIds(...ids: string[]): void
  /** Adds the ids from `prefix + first` to `prefix + last`, as of the lines of some code. No message suggests them. */
  addNumberedIds(prefix: string, first: number, last: number): void
  /** Takes away ids that the built page lacks, though they count for repeats. `pin` leaves their headings alone. */
  removeIds(...ids: string[]): void
  /** Adds a link that the parser does not see, as in front matter. It is placed where its address is first written. */
  addLink(link: WrittenLink): void
  /** Shows a file that is parsed by itself, as an MDX partial is. Its ids and links count as the page's. */
  embed(file: string): void
}

/** The address of a link or an image. */
export interface WrittenLink {
  url: string
  /** Whether it is a file that is loaded into the page, as an image is. */
  isEmbedded: boolean
  /** What a role or directive of ours writes counts as Markdown. */
  syntax: 'markdown' | 'html' | 'front-matter' | 'template'
  /** Set where markup or a label gave the address, and the author did not type it in a Markdown link. */
  isMade?: true
  /** In HTML or JSX, the tag's name in lower case. */
  tag?: string
  /** In Markdown, what the braces right after it hold: `target=_blank` for `[a](b){target=_blank}`. */
  attributes?: string
}

/** The lines of a file's text. */
export function sourceLines(text: string, file: string): SourceLine[] {
  return text.split('\n').map((each, index) => ({ text: each, file, line: index + 1 }))
}
