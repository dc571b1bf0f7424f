import type { Content, HostContent } from '../nodes/content.js'
import type { DirectiveCall } from '../syntax/rules.js'
import type { Place, Source } from './sources.js'

/** A directive where it stands. */
export interface DirectiveUse {
  readonly call: DirectiveCall
  readonly place: Place
}

/** Blocks that have been read, and whose markup has not run yet. */
export interface Draft {
  /** The level of its topmost heading. */
  readonly topLevel: number | undefined
  /** Takes its directives through the define pass. */
  define(): void
  /** Runs its markup. Called once. */
  finish(): HostContent
}

/** What the core asks of an adapter, for one page. */
export interface Host {
  /** Parses blocks that share the page's link definitions and footnotes. */
  readBlocks(markdown: string, source: Source): Draft
  /** Parses text within a line, and runs its markup. */
  parseInline(markdown: string, source: Source): HostContent
  /** Text as content, with no markup read. */
  plainText(text: string): HostContent
  /** The address of one of Markdown's own link definitions. */
  linkDefinition(name: string): string | undefined
  /** Decodes HTML character references. */
  decodeEntities(text: string): string
  /** The page's front matter, as the host has parsed it. */
  frontMatter(): unknown
  /** TeX as the content of a math plugin that the pipeline already has. */
  math?(tex: string, display: boolean): Content | undefined
}
