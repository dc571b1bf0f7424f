import type { HeadingReader } from './reader.js'
import type { Tunable } from './rule.js'
import type { styles } from './styles.js'

/** A built-in style, named after the tool whose ids it gives. */
export type StyleName = keyof typeof styles

type KnobsOf<Name extends StyleName> = (typeof styles)[Name] extends Tunable<infer Knobs> ? Knobs : unknown

/** A style of one's own. The slugger adds the prefix and keeps the ids unique. Without `read` it reads as `github`. */
export interface CustomStyle extends Partial<Pick<HeadingReader, 'read' | 'attributes'>> {
  /** The id for a heading's text. */
  slug(text: string): string
  /** The `n`th candidate, from 1, for an id that is taken. Default: `id-n`. */
  dedupe?(id: string, n: number): string
}

/** A style's name, its name with the knobs that its tool has, or a style of one's own. */
export type Style =
  StyleName | { [Name in StyleName]: { name: Name } & KnobsOf<Name> }[StyleName] | CustomStyle

/** The options of `createSlugger`. */
export interface SluggerOptions {
  /** Default: `'github'`. */
  style?: Style | undefined
  /**
   * Put in front of every generated id. It acts as docutils' `id_prefix`, and `'doc-'` is markdown2's
   * prefix `'doc'`. Default: `''`.
   */
  prefix?: string | undefined
}

/** Makes the ids of one page, and remembers them so that none repeats. */
export interface Slugger {
  /** The style's name, or `undefined` for a style of one's own. */
  readonly style: StyleName | undefined
  /** What stands in front of every generated id. */
  readonly prefix: string
  /** How the style reads headings, which the plugins ask. Every slugger from `createSlugger` has it. */
  readonly reader?: HeadingReader
  /**
   * A unique id for a heading's text. It is `''` where the style's tool gives `''`. With `parentId`, that id
   * and a dot stand in front, in place of the prefix.
   */
  slug(text: string, parentId?: string): string
  /** The id that `text` would get on an empty page. Remembers nothing. */
  peek(text: string): string
  /** Reserves a finished id and returns it, numbered in the style's way if it was taken. */
  unique(id: string): string
  /**
   * The id, with the prefix, for an author's explicit label. Remembers nothing. `docutils` and `sphinx`
   * normalise the name, and give `''` when nothing is left; the others only turn white space into `-`.
   */
  label(name: string): string
  /** Takes an id as it is. Returns `false` if it was taken already. */
  reserve(id: string): boolean
  /** Whether an id is taken. */
  has(id: string): boolean
  /**
   * A slugger for one part of the page, which shares this one's ids. The ids that an earlier part with the same
   * key took are free again, so a part that is rendered twice gets the same ids.
   */
  part?(key: string): Slugger
  /** Forgets every id, the reserved ones too. */
  reset(): void
}
