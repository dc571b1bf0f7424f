import { wordsOf } from '#ids'
import type { HeadingPart } from '#slug'

/** Markdown that the host has parsed. Place it among your elements, copy it, or take its text. */
export interface Content {
  readonly type: 'content'
  /** Whether this is text within a line, as opposed to blocks. */
  readonly isInline: boolean
  /** The words, without markup. */
  text(): string
  /** The top-level blocks. Inline content has none. */
  blocks(): Block[]
  /** A copy that can stand inside a link: no links, ids or footnote marks. */
  asTitle(): Content
  /** A copy of inline content without the first `length` characters of its leading text. */
  withoutStart(length: number): Content
}

/** One block of some content. */
export interface Block {
  readonly kind: 'paragraph' | 'list' | 'item' | 'table' | 'other'
  /** The block itself. */
  readonly whole: Content
  /** What the block holds: a paragraph's text, a list's items, an item's blocks, a table's rows. */
  readonly inner: Content
}

/** A piece of inline content, by what the id styles treat differently. */
export type TextPart = HeadingPart

/** What an adapter implements to hand its tokens or nodes to the features. */
export abstract class HostContent implements Content {
  readonly type = 'content' as const
  abstract readonly isInline: boolean
  abstract blocks(): Block[]
  abstract asTitle(): HostContent
  abstract withoutStart(length: number): Content
  /** The content as a flat list of parts. */
  abstract parts(): TextPart[]
  /** The HTML of `asTitle()`. It runs no code of the site's. */
  abstract titleHtml(): string
  /**
   * The same by the site's own renderer. Where that takes work or runs the site's code, it is a function that
   * has kept the title as it is now. It must not hold the page, which the results would then keep in memory.
   */
  htmlForToc(): string | (() => string) {
    return this.titleHtml()
  }

  /** Whether wrapping this in a link would nest links. */
  abstract hasLink(): boolean

  text(): string {
    return wordsOf(this.parts())
  }
}
