import type { Content } from '../nodes/content.js'
import type { FinishedPage } from '../nodes/nodes.js'
import type { Settings } from '../options/options.js'
import type { Severity, UnknownName } from '../results.js'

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
  /** Some state for this page. `create` makes it the first time and is its key, so declare that function once. */
  state<State>(create: (...unused: never[]) => State): State
  /** Gives a message at the markup, at one of its options, or at a line of its file or of another `file`. */
  report(
    code: string,
    message: string,
    details?: { severity?: Severity; option?: string; file?: string; line?: number; unknown?: UnknownName },
  ): void
  /**
   * Puts plain JSON into the site's index under a name, for `FinishedPage.shared`. `make` is called once the page's ids
   * are known. Of several calls with one name, the last counts.
   */
  share(name: string, make: (page: FinishedPage) => unknown): void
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
  /** While streaming, whether the markup is, or stands in, a block that is still open. Its messages are dropped. */
  readonly isUnfinished: boolean
  /** Parses Markdown as text within a line. */
  parseInline(markdown: string, origin?: Origin): Content
  /** Parses Markdown as blocks. */
  parseBlocks(markdown: string, origin?: BlockOrigin): Content
}
