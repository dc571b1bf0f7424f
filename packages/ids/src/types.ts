import type { Slugger, Style } from '#slug'
import type { IdSyntax } from './read/suffix.js'

/** HTML attributes by name. One whose value is `undefined`, `null` or `false` is left out. */
export type Attributes = Readonly<Record<string, unknown>>

/** Text, HTML that you trust as `{ html }`, a token or hast node, or a list of these. */
export type Content<Child> = Piece<Child> | readonly Piece<Child>[]

/** One piece of some content. */
export type Piece<Child> = string | { html: string } | Child

/**
 * Where a permalink goes: in the heading `after` or `before` its title, around the title (`wrap`), or outside
 * the heading, after it (`beside`) or before it (`beside-before`).
 */
export type PermalinkPlacement = 'after' | 'before' | 'wrap' | 'beside' | 'beside-before'

/** The look of a permalink. */
export interface Permalink<Child = never> {
  /** @default 'after' */
  placement?: PermalinkPlacement
  /** The link's text. @default '#' */
  symbol?: string
  /** @default 'header-anchor' */
  class?: string
  /** Its name for screen readers, where `{title}` is the heading's text. @default 'Permalink to {title}' */
  label?: string
  /** All of the link's attributes, in place of `class` and `label`. `href` follows them, unless it is among them. */
  attributes?: Attributes
  /** What the link holds, in place of `symbol`. With `wrap`, it follows the title. */
  content?: Content<Child>
  /** With `wrap`, what the link holds in place of the heading's own children. */
  title?: Content<Child>
  /** What stands between the title and a link in the heading. @default ' ' */
  space?: Content<Child>
  /** The element around the heading and a link outside it. @default { tag: 'div', attributes: { class: 'header-wrapper' } } */
  group?: Group | false
}

/** The element around a heading and its permalink. */
export interface Group {
  /** @default 'div' */
  tag?: string
  attributes?: Attributes
}

/** A permalink's look, its placement alone, or whether there is one. */
export type PermalinkOption<Child = never> = Permalink<Child> | PermalinkPlacement | boolean

/** An entry in the list of a page's headings. */
export interface ListedHeading {
  id: string
  /** From 1 to 6. */
  level: number
  /** The title's words, without markup. */
  text: string
}

/** A heading, as the functions among the options get it. */
export interface Heading<Node, Child> extends ListedHeading {
  /** The id that its author or another plugin gave it. If that was taken, `id` has a number after it. */
  writtenId?: string | undefined
  /** The `heading_open` token, the mdast heading or the hast element. */
  node: Node
  /** The title's tokens or nodes, without the permalink. */
  children: Child[]
}

/** The options that one page can set for itself, in `env.markmoor` or `file.data.markmoor`. */
export interface PageOptions {
  /** The tool whose ids are given, or a style of your own. @default 'github' */
  style?: Style | undefined
  /** Put in front of every id. */
  prefix?: string | undefined
  /** Ids that the page's layout owns, and that no heading gets. */
  reserved?: readonly string[] | undefined
  /** A slugger that the parts of one page share. It brings its own style and prefix. */
  slugger?: Slugger | undefined
}

/** The options of `ids`. `Context` is markdown-it's state or unified's file. */
export interface IdsOptions<Node, Child, Context> extends PageOptions {
  /** The levels that get a generated id, a permalink and a place in the list. @default [1, 2, 3, 4, 5, 6] */
  levels?: readonly number[] | undefined
  /** How a heading's own id may be written. @default ['braces', 'comment'] */
  idSyntax?: readonly IdSyntax[] | undefined
  /** The text from which an id is made. Where it returns nothing, the style reads the heading. */
  text?: ((heading: Omit<Heading<Node, Child>, 'id'>, context: Context) => string | undefined) | undefined
  /** More attributes for each heading, such as `{ tabindex: -1 }`. */
  headingAttributes?: Attributes | undefined
  /** A link from each heading to itself. A function chooses it for each heading. @default false */
  permalink?:
    | PermalinkOption<Child>
    | ((heading: Heading<Node, Child>, context: Context) => PermalinkOption<Child> | undefined)
    | undefined
  /** Called for each heading, once all of them have their ids and permalinks. */
  callback?: ((heading: Heading<Node, Child>, context: Context) => void) | undefined
}
