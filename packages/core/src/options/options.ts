import type { Slugger, Style } from '#slug'
import type { SiteIndex } from '../results.js'

/** A way of writing roles and directives. */
export type Spelling = 'directive' | 'rst' | 'myst'

/** A way of writing an id in a heading: `{#id}`, a comment, or `(#id)`. */
export type IdSyntax = 'braces' | 'comment' | 'parens'

/** Which headings `[[toc]]` and the `toc` result list. */
export interface TocOptions {
  /** @default 1 */
  minLevel?: number
  /** @default 6 */
  maxLevel?: number
  /** Whether `[[toc]]` and `[TOC]` are read. @default true */
  marker?: boolean
}

/** Bounds on what one page can make Markmoor do. */
export interface Limits {
  /** How deep roles, directives and substitutions may nest. @default 32 */
  nesting?: number
  /** How deep includes may nest. @default 16 */
  includeDepth?: number
  /** How many files a page may include. @default 1000 */
  includes?: number
  /** How many characters substitutions, included files and generated Markdown may add. @default 2000000 */
  expansion?: number
}

/** The options that all features share. */
export interface CoreOptions {
  /** Whose ids to make. @default 'github' */
  style?: Style
  /** Put before every id and every in-page link, once. */
  prefix?: string
  /** A slugger to share among snippets that end up on one page. Its style and prefix are used. */
  slugger?: Slugger
  /** Ids that the page's layout owns. @default [] */
  reserved?: readonly string[]
  /** How a heading's own id may be written. @default ['braces', 'comment'] */
  idSyntax?: readonly IdSyntax[]
  /** Give ids to headings in raw HTML too. @default false */
  htmlHeadings?: boolean
  /** Added to the level of every heading. @default 0 */
  headingOffset?: number
  /** The table of contents. */
  toc?: TocOptions
  /** Which spellings are read. @default ['directive', 'rst', 'myst'] */
  syntax?: readonly Spelling[]
  /** Whether fences of equal length nest. If not, a fence ends where CommonMark and MyST end it. @default true */
  nestFences?: boolean
  /** The words that directives write, by directive name: `{ note: 'Hinweis' }`. */
  titles?: Readonly<Record<string, string>>
  /** Count anew in each section of this depth, and put its number in front. @default false */
  numberWithin?: number | false
  /** Returns a file's text, or throws. Turns `include` on. */
  readFile?: (path: string) => string
  /** Turns on `raw`, and any attribute on a heading. For trusted pages only. @default false */
  allowRaw?: boolean
  /** The page may be unfinished: a block that is still open is shown as what it will be, and is no fault. @default false */
  streaming?: boolean
  /** Bounds on what one page can make Markmoor do. */
  limits?: Limits
  /** An index of the other pages, from `indexSite`. */
  site?: SiteIndex
}

/** The options that can differ from page to page. Each plugin adds its own to this interface. */
export interface PageOptions extends CoreOptions {}

/** Options for the pages whose path fits a pattern. */
export interface Override extends PageOptions {
  /** Patterns from `root`, with `*`, `**`, `?` and `{a,b}`. */
  files: string | readonly string[]
}

/** The options of every Markmoor plugin. Each takes them all, and uses those that concern it. */
export interface Options extends PageOptions {
  /** Options by path pattern. Of several that fit, the last wins. */
  overrides?: readonly Override[]
  /** The folder from which `overrides` and included paths that start with `/` count. */
  root?: string
}

/** What a `markmoor.config` file holds: the plugins' options, and what only a whole site needs. */
export interface Config extends Options {}

/** Some options with their defaults filled in. Those named in `Unset` have no default. */
export type Filled<Given, Unset extends keyof Given = never> = Readonly<
  Required<Omit<Given, Unset>> & Pick<Given, Unset>
>

/** The options in force for a page, with the defaults filled in. Each plugin adds its own to this interface. */
export interface Settings extends Filled<CoreOptions, 'slugger' | 'readFile' | 'site'> {
  readonly limits: Filled<Limits>
  readonly toc: Filled<TocOptions>
  readonly root?: string
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config
}
