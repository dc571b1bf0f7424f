import type { Doubt, Position } from '#site'
import { applyEdits, type Edit } from '../edits/changes.js'
import type { Span } from './markup.js'
import type { SourceFile } from './survey.js'

/** An edit that rests on a guess, and so is shown and not made. */
export interface Offer extends Position {
  /** A clause: `"/faq/" might become "/FAQ/"`. */
  text: string
  doubt: Doubt
}

/** The offer of some edits of an address. With none, it only says that the address may be concerned. */
export function offerOf(
  source: { original: { text: string } } & Pick<SourceFile, 'positionAt'>,
  { start, end }: Span,
  edits: readonly Edit[],
  doubt: Doubt,
): Offer {
  const { text } = source.original
  const what = edits.length > 0 ? `might become "${applyEdits(text, edits, start, end)}"` : 'may need an edit'
  return { ...source.positionAt(start), text: `"${text.slice(start, end)}" ${what}`, doubt }
}
