import type { Destination, FinishedPage, Heading, Output } from '../nodes/nodes.js'
import type { Context } from './contexts.js'

/** A heading that is yet to be written. */
export interface EditableHeading extends Pick<Heading, 'level' | 'id' | 'text'> {
  /** Gives it an id, with the site's prefix. If it has one already, this one is written as an empty anchor. */
  addId(id: string): void
  /** Changes what it shows. Its id, and its title in references and tables of contents, stay as they are. */
  decorate(change: (shown: Output) => Output): void
}

/** A link or an image that is yet to be written. Those in raw HTML are not among them. */
export interface Link {
  readonly kind: 'link' | 'image'
  /** Who made it: the author in Markdown, a role or directive, or a pending node. */
  readonly origin: 'markdown' | 'markup' | 'pending'
  /** Its address, which may be set. */
  url: string
  /** Its address as it was written, before substitutions, the path of an included file or any step changed it. */
  readonly written: string
  /** Whether it is a link with no text, such as `[](#label)`. That of a pending node never counts as one. */
  readonly isEmpty: boolean
  /** Gives an empty link its text. */
  fill(text: Output): void
}

/** What a feature does to a whole page. The plugins take each step first, and then the `features` in their order. */
export interface FeatureSteps {
  /**
   * Changes text that the host does not parse: arguments, options, addresses and what `context.substitute` is given.
   * `isMarkdown` says that the text may yet be parsed, as a title is.
   */
  substitute?(text: string, context: Context, isMarkdown: boolean): string
  /** Runs once all markup has run and targets are counted, before any reference is looked up. */
  identify?(headings: readonly EditableHeading[], context: Context): void
  /**
   * Sees each link and image, before the links within the page are checked. This step is taken in the opposite
   * order, so that a feature can mend an address before the plugins look it up.
   */
  link?(link: Link, page: FinishedPage, context: Context): void
  /**
   * Says where a name leads that is no label, for `[](#name)` and `FinishedPage.findAny`. `role` is the role that asks
   * for one kind of thing, such as `py:func`. What the site has itself must have a `sequence`.
   */
  find?(name: string, page: FinishedPage, role?: string): Destination | undefined
  /** Runs last, when the page is written. */
  finish?(page: FinishedPage, context: Context): void
}
