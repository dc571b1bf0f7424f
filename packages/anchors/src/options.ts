import type { Filled } from '#core'
import type { Style } from '#slug'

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

/** The options of the `anchors` plugin. */
export interface AnchorOptions {
  /** Headings deeper than this level get their parent's id and a dot in front. @default false */
  namespaceBelow?: number | false
  /** Other styles whose ids are also written, as empty anchors. @default [] */
  aliases?: readonly Style[]
  /** The levels of heading that get a generated id and a permalink. @default [1, 2, 3, 4, 5, 6] */
  levels?: readonly number[]
  /** A link from each heading to itself. @default false */
  permalink?: PermalinkPlacement | Permalink | boolean
}

declare module '#core' {
  interface PageOptions extends AnchorOptions {}
  interface Settings extends Filled<AnchorOptions> {}
}

/** The defaults of the `anchors` plugin. */
export const anchorDefaults: Filled<AnchorOptions> = {
  namespaceBelow: false,
  aliases: [],
  levels: [1, 2, 3, 4, 5, 6],
  permalink: false,
}
