import type { IndexedPage, Sequence } from '../results.js'
import type { Content } from './content.js'

/** An HTML element. The adapters write it as the host's own heading, link, image and so on. */
export interface Element {
  readonly type: 'element'
  tag: string
  attributes: Record<string, string>
  children: Node[]
  /** Makes the element something that references can point to. */
  target?: TargetSpec
  /** Marks a heading's link to itself, whose text is none of the heading's words. */
  isPermalink?: true
  /** Marks a heading that starts no section, and so gets no id, no number and no place in the contents. */
  isOutsideOutline?: true
}

/** How references see an element. */
export interface TargetSpec {
  /** The label by which references find it. */
  name?: string | undefined
  /** Its id, without the site's prefix. Default: made from `name`. */
  id?: string | undefined
  /** What a reference with no text of its own shows. */
  title?: Output
  /** A sentence about it, which a reference can show as its tooltip. */
  summary?: string | undefined
  /** Its kind, such as `figure`, among which it is counted. */
  sequence?: Sequence | undefined
  /** A number of its own, in place of the next in `sequence`. */
  number?: string | undefined
}

export type { Sequence }

/** A block of code, which goes through the host's highlighter. */
export interface CodeBlock {
  readonly type: 'code'
  text: string
  language: string
  /** What follows the language on a fence, for the highlighter. */
  meta: string
}

/** HTML that goes into the page as it is. */
export interface RawHtml {
  readonly type: 'html'
  value: string
  /** Made by the site's own code, so it is written even where the host drops authors' HTML. */
  trusted: boolean
  /** Its words, for ids and tables of contents. */
  text?: string
}

/** Stands for output that needs the whole page to be known. */
export interface Pending {
  readonly type: 'pending'
  fill: (page: FinishedPage) => Output
  /** Stands in for the output in a heading's id. */
  text: string
  /** The ids that its output may have. `FinishedPage.idsOf` says which it has got. */
  ids?: readonly WantedId[]
}

/** An id that a pending node asks for. One that is taken gets a number, and no message. */
export interface WantedId {
  /** Without the site's prefix. */
  id: string
  /** Under the `sphinx` and `docutils` styles, what the number follows where the id is taken or empty. @default 'id' */
  stem?: string
  /** Set where no author would link to it. It is no anchor of the index, and those two styles give it their next number. */
  isUnnamed?: boolean
}

/** What one page has put into the site's index. */
export interface Shared<Data> {
  readonly path: string
  readonly data: Data
}

/** Gives the block after it a name or classes. */
export interface Label {
  readonly type: 'label'
  name?: string | undefined
  classes?: readonly string[] | undefined
}

/** A piece of a page. A string is always text, never HTML. */
export type Node = string | Element | Content | CodeBlock | RawHtml | Pending | Label

/** What a role or directive returns: nodes, nested freely. `null`, `undefined` and `false` are skipped. */
export type Output = Node | null | undefined | false | readonly Output[]

/** What a name or path leads to. */
export interface Destination {
  href: string
  /** A copy of its title or caption. */
  title?: Output
  /** Its number, without the format around it. */
  number?: string | undefined
  sequence?: Sequence | undefined
  summary?: string | undefined
}

/** A heading, as a table of contents shows it. */
export interface Heading {
  readonly level: number
  /** Its own id, if it has one. */
  readonly id: string | undefined
  /** The words of its title. */
  readonly text: string
  readonly children: readonly Heading[]
}

/** What a pending node can ask once the whole page is known. */
export interface FinishedPage {
  /** The page's own path, as the site's index has it. */
  readonly path: string
  /** The top-level headings. */
  readonly headings: readonly Heading[]
  /** The heading under which the node stands. */
  readonly section: Heading | undefined
  /** A nested list of links to some headings and those below them, down to `depth`. */
  contents(headings: readonly Heading[], depth?: number): Element | undefined
  /**
   * Looks up a label, target, link definition, id or heading: on this page, then in the site's index.
   * `prefer` looks first among a kind of target that has names of its own.
   */
  find(name: string, prefer?: Sequence): Destination | undefined
  /** Looks up a target of one kind, and nothing else: on this page, then in the site's index. */
  findAmong(sequence: Sequence, name: string): Destination | undefined
  /** Asks each feature's `find` for a name that is no label. What the site has itself comes first. */
  findAny(name: string, role?: string): Destination | undefined
  /** The address of this page or of another of the index, or of an id there. */
  hrefOf(path: string, id?: string): string
  /** The ids that a pending node has got, in the order in which it asked for them. */
  idsOf(node: Node): readonly string[]
  /** What the site's pages have given to `context.share` under a name, in the order of reading. */
  shared<Data>(name: string): readonly Shared<Data>[]
  /**
   * Looks up a page in the site's index, with or without its extension: from this page's folder, or from the top
   * if the name starts with `/`.
   */
  findPage(name: string): (IndexedPage & { path: string }) | undefined
  /** What a reference with no text of its own shows: the title or caption, or else the number. */
  titleOf(destination: Destination): Output
  /** A known name close to one that was not found: a label, or one `among` a kind of target or a list. */
  suggest(name: string, among?: Sequence | readonly string[]): string | undefined
  /** The number of a destination or of an element made by `target()`, in its format: `Fig. 2`, `(1.3)`. */
  numberOf(numbered: Element | Destination): string | undefined
}
