import type { Settings } from '../config/settings.js'
import type { Content } from '../content.js'
import type { Element, Output, Sequence } from '../nodes.js'
import type { Severity } from '../results.js'
import type { Role } from './role.js'

/** Where Markdown that a role or directive parses comes from. By default, from the markup itself. */
export interface Origin {
  /** The file in which faults are reported. @default the file that holds the markup */
  file?: string
  /**
   * The line of that file on which the text starts or, for a text put together from parts, the line of
   * each of its lines. @default 1, when `file` is given
   */
  line?: number | readonly number[]
  /** Whether relative links, images and paths in the text count from `file`. @default false */
  rebase?: boolean
}

/** Where generated blocks come from, and where their headings go. */
export interface BlockOrigin extends Origin {
  /** The level of the topmost heading. The others keep their distance from it. */
  headingLevel?: number
  /** Added to the level of each heading. */
  headingOffset?: number
}

/** What every role and directive can do. */
export interface Context {
  /** The options in force for this page. */
  readonly settings: Settings
  /** The file that holds the markup: the page, or an included file. */
  readonly file: string | undefined
  /** The line on which the markup starts. */
  readonly line: number
  /** Gives a message at the markup, or at one of its options. */
  report(code: string, message: string, details?: { severity?: Severity; option?: string }): void
  /** Gives an error and stops. The page shows the markup's text in its place. */
  fail(code: string, message: string): never
  /** Applies the page's substitutions to plain text. */
  substitute(text: string): string
  /** The path of a file that the markup names, as `readFile` and `dependencies` have it. */
  resolvePath(path: string): string
  /** Records that the page must be rendered again when a file changes. Takes a resolved path. */
  addDependency(path: string): void
  /** Reads a file through the site's `readFile`, and records it. Takes a resolved path. Fails if it cannot. */
  readFile(path: string): string
}

/** What `run` can do. */
export interface RunContext extends Context {
  /** The level of the last heading before a directive, or 0. */
  readonly sectionLevel: number
  /** Parses Markdown as text within a line. */
  parseInline(markdown: string, origin?: Origin): Content
  /** Parses Markdown as blocks. */
  parseBlocks(markdown: string, origin?: BlockOrigin): Content
}

/** What `declare` can do. */
export interface DeclareContext extends Context {
  /** A role of the site, or one that the page has declared so far. */
  findRole(name: string): Role | undefined
  /** Declares a role for the whole page. */
  defineRole(name: string, role: Role): void
  /**
   * Reads blocks now, so that the whole page can use what they define. Call the result in `run` to get
   * their content. Fails if `origin.file` is one of the files that led here, unless `origin.line` lists
   * lines that leave out the markup which did.
   */
  readBlocks(markdown: string, origin?: BlockOrigin): () => Content
}

/** What a name or path leads to. */
export interface Destination {
  href: string
  /** A copy of its title or caption. */
  title?: Output
  /** Its number, without the format around it. */
  number?: string | undefined
  sequence?: Sequence | undefined
}

/** A heading, as a table of contents shows it. */
export interface Heading {
  readonly level: number
  readonly children: readonly Heading[]
}

/** What a pending node can ask once the whole page is known. */
export interface FinishedPage {
  /** The top-level headings. */
  readonly headings: readonly Heading[]
  /** The heading under which the node stands. */
  readonly section: Heading | undefined
  /** A nested list of links to some headings and those below them, down to `depth`. */
  contents(headings: readonly Heading[], depth?: number): Element | undefined
  /**
   * Looks up a label, target, link definition, id or heading: on this page, then in the site's index.
   * Equations have names of their own, as in Sphinx. `prefer: 'equation'` looks at those first.
   */
  find(name: string, prefer?: 'equation'): Destination | undefined
  /** A known name close to one that was not found. */
  suggest(name: string): string | undefined
  /** The number of an element made by `target()`, in its format: `Fig. 2`, `(1.3)`. */
  numberOf(element: Element): string | undefined
}
