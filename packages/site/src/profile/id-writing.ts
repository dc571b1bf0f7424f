// How an author writes an id that a generator reads.
import type { IdSyntax, Settings } from '#core'

/** A Markdown heading whose id is generated, and would change with its words. */
export interface LooseHeading {
  at: { file: string; line: number; column: number }
  /** Without the site's prefix. */
  id: string
  /** With it. */
  fullId: string
  markdown: string
  /** Whether it is the first heading and of level 1, from which generators take the page's title. */
  isTitle: boolean
  /** The title as plain text. */
  words: string
  /** The braces that it ends in already, with classes or attributes. */
  suffix: string | undefined
  /** Whether it has ids from the `aliases` option, which a heading with its own id does not get. */
  hasAliases: boolean
}

/** What `pin` and the advice of `--since` ask. */
export interface IdWriting {
  /** How the headings of one page get their ids written in. */
  pinning(page: { file: string; text: string; settings: Settings }): Pinning
  /**
   * The markup, for a line of its own, that keeps an old id where the site does not run Markmoor.
   * The default is `<a id="old"></a>`.
   */
  keep?(id: string, file: string): string
  /**
   * Set where the generator's own check sees no id in HTML, so that an old id is best written into its heading.
   * It is the advice, in whole sentences, for an id that no heading can take.
   */
  outsideHeadings?(id: string): string
}

/** How one page is pinned. Each reason is whole sentences, and a heading that has one is left as it is. */
export interface Pinning {
  /** The forms that the build reads, the best first. Those that `idSyntax` does not allow are passed over. */
  forms: readonly IdForm[]
  /** Why there is no form, and what the author can do. */
  whyNoForm?: string | undefined
  /** Markup in a title that the generator acts on and we do not follow, so that the id is not certain. */
  unsureMarkup?: readonly UnsureMarkup[]
  /** Whether a line pulls in a file that may have headings. It is asked in a page whose ids are not all known. */
  pullsInHeadings?(line: string): boolean
  /** Any other reason why a heading's id is not certain. `line` is its first line. */
  doubt?(heading: LooseHeading, line: string): string | undefined
  /** Another spelling of what would be written after a title, such as ` {#id}`, where this line or id needs one. */
  respell?(written: string, heading: LooseHeading, line: string): string
  /** What is written, as the parser gets it, where the profile's `rewrite` changes it. */
  asParsed?(written: string): string
  /** Why the generator would not read what is about to be written, or would show it. */
  objection?(written: string, heading: LooseHeading, line: string): string | undefined
}

/** One way to write an id after a title. */
export interface IdForm {
  syntax: IdSyntax
  open: string
  close: string
}

/** Markup in a title. */
export interface UnsureMarkup {
  /** With the flag `g`. */
  pattern: RegExp
  /** What it is read as: `an emoji`. */
  name: string
}
