// The ways to write an id after a title that several generators share.
import type { IdForm, LooseHeading } from '#site/public'

/** `{#id}` */
export const BRACES: IdForm = { syntax: 'braces', open: ' {#', close: '}' }
/** `(#id)`, which only Markmoor reads. */
export const PARENS: IdForm = { syntax: 'parens', open: ' (#', close: ')' }
/** An id in an MDX comment. */
export const MDX_COMMENT: IdForm = { syntax: 'comment', open: ' {/* #', close: ' */}' }
/** An id in an HTML comment. A space before it would give the heading another id on GitHub. */
export const HTML_COMMENT: IdForm = { syntax: 'comment', open: '<!-- #', close: ' -->' }

/** Generators read emphasis before they look for braces, and so never find `{#__init__}`. */
const EMPHASIS = /(?<![\p{L}\p{N}_])_+[^_].*_(?![\p{L}\p{N}])/u

/** The objection to an id in braces that would be read as emphasis. */
export function emphasisObjection(written: string, { id }: LooseHeading): string | undefined {
  return /^ ?\\?\{(?!\/\*)/.test(written) && EMPHASIS.test(id)
    ? `In braces, the site's generator may read "${id}" as emphasis.`
    : undefined
}
