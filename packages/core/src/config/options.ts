import type { Slugger, Style } from '#slug'
import type { Directive } from '../define/directive.js'
import type { Role, SimpleRole } from '../define/role.js'
import type { Sequence } from '../nodes.js'
import type { SiteIndex } from '../results.js'

/** A way of writing roles and directives. */
export type Spelling = 'directive' | 'rst' | 'myst'

/** A way of writing an id in a heading: `{#id}`, a comment, or `(#id)`. */
export type IdSyntax = 'braces' | 'comment' | 'parens'

/** Where a permalink goes: in the heading after or before its text, around its text, or next to the heading. */
export type PermalinkPlacement = 'after' | 'before' | 'wrap' | 'beside'

/** The look of a permalink. */
export interface Permalink {
  /** @default 'after' */
  placement?: PermalinkPlacement
  /** The link's text. @default '#' */
  symbol?: string
  /** @default 'header-anchor' */
  class?: string
  /** Its name for screen readers, where `{title}` is the heading's text. @default 'Permalink to {title}' */
  label?: string
}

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

/** A substitution's inline Markdown, or further values that dotted names reach. */
export type SubstitutionValue =
  string | number | boolean | readonly SubstitutionValue[] | { readonly [name: string]: SubstitutionValue }

/** The options that can differ from page to page. */
export interface PageOptions {
  /** Whose ids to make. @default 'github' */
  style?: Style
  /** Put before every id and every in-page link, once. */
  prefix?: string
  /** A slugger to share among snippets that end up on one page. Its style and prefix are used. */
  slugger?: Slugger
  /** Headings deeper than this level get their parent's id and a dot in front. @default false */
  namespaceBelow?: number | false
  /** Other styles whose ids are also written, as empty anchors. @default [] */
  aliases?: readonly Style[]
  /** Ids that the page's layout owns. @default [] */
  reserved?: readonly string[]
  /** The levels of heading that get a generated id and a permalink. @default [1, 2, 3, 4, 5, 6] */
  levels?: readonly number[]
  /** How a heading's own id may be written. @default ['braces', 'comment'] */
  idSyntax?: readonly IdSyntax[]
  /** A link from each heading to itself. @default false */
  permalink?: PermalinkPlacement | Permalink | boolean
  /** The table of contents. */
  toc?: TocOptions
  /** Give ids to headings in raw HTML too. @default false */
  htmlHeadings?: boolean
  /** Added to the level of every heading. @default 0 */
  headingOffset?: number
  /** Which spellings are read. @default ['directive', 'rst', 'myst'] */
  syntax?: readonly Spelling[]
  /** The site's own roles, by name. `false` removes a built-in one. */
  roles?: Readonly<Record<string, Role | SimpleRole | false>>
  /** The site's own directives, by name. `false` removes a built-in one. */
  directives?: Readonly<Record<string, Directive | false>>
  /** The words that directives write, by directive name: `{ note: 'Hinweis' }`. */
  titles?: Readonly<Record<string, string>>
  /** What `menuselection` puts between items. @default '‣' */
  menuSeparator?: string
  /** The site's substitutions, by name. */
  substitutions?: Readonly<Record<string, SubstitutionValue>>
  /** What stands around a substitution's name in the `myst` spelling. @default ['{{', '}}'] */
  substitutionDelimiters?: readonly [open: string, close: string]
  /** Number equations that have no label too. @default false */
  numberAll?: boolean
  /** Count anew in each section of this depth, and put its number in front. @default false */
  numberWithin?: number | false
  /** @default '({number})' */
  equationFormat?: string
  /** Number what has a caption. An object gives formats, such as `{ figure: 'Abb. {number}' }`. @default false */
  numberFigures?: boolean | Partial<Record<Exclude<Sequence, 'equation'>, string>>
  /** Read `$x$` as inline math. `'loose'` is MyST's rule, which reads `$ x $` too. @default false */
  dollars?: boolean | 'loose'
  /** Turns TeX into HTML. KaTeX's and Temml's `renderToString` fit. */
  renderMath?: (tex: string, options: { displayMode: boolean; throwOnError: true }) => string
  /** Returns a file's text, or throws. Turns `include` on. */
  readFile?: (path: string) => string
  /** Turns on `raw`, and any attribute on a heading. For trusted pages only. @default false */
  allowRaw?: boolean
  /** Bounds on what one page can make Markmoor do. */
  limits?: Limits
  /** An index of the other pages, from `indexSite`. */
  site?: SiteIndex
}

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
export interface Config extends Options {
  /**
   * How a page's path becomes its URL: a function, or a template in which `{path}` is the path without
   * its extension and `{route}` is that without a final `index` or `README`. @default '{path}.html'
   */
  pageUrl?: string | ((path: string, frontMatter: Readonly<Record<string, unknown>>) => string)
  /** The folders, from `root`, in which links that start with `/` are looked for. The first holds the pages. */
  linkRoot?: string | readonly string[]
  /** Whether a link such as `guide/page.md` may also count from `linkRoot`, as in Docusaurus. @default false */
  pageLinksFromRoot?: boolean
  /** Patterns of addresses that `markmoor check` passes over, such as those of generated pages. */
  ignoreLinks?: readonly string[]
  /** Patterns, from `root`, of files that are no pages. */
  exclude?: readonly string[]
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config
}
