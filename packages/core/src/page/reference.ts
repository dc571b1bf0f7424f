import type { Context, Destination, FinishedPage } from '../define/contexts.js'
import { type Output, textOf } from '../nodes.js'
import { didYouMean } from '../text/suggest.js'
import { formatNumber } from './numbers.js'
import type { Page } from './page.js'

/** A title of ordinary length is free, so that only references that multiply a long one meet the limit. */
const FREE_TITLE_LENGTH = 200

/** What a reference with no text of its own shows: the title or caption, or else the number. */
export function titleOf(page: Page, destination: Destination): Output {
  const { title } = destination
  if (!title) return formatNumber(page.settings, destination)
  const excess = textOf(title).length - FREE_TITLE_LENGTH
  if (excess > 0) page.budget.spend(excess)
  return title
}

/** Reports a name that leads nowhere. */
export function reportUnknownReference(context: Context, finished: FinishedPage, name: string): void {
  context.report('unknown-reference', `Nothing has the name "${name}".${didYouMean(finished.suggest(name))}`)
}

/** Reports a reference that asks for the number of something that has none. */
export function reportUnnumbered(context: Context, name: string, { sequence }: Destination): void {
  const advice =
    sequence === 'equation'
      ? 'Starred environments, \\nonumber and \\notag leave it out.'
      : 'Captions are numbered by the numberFigures option, and headings by the sectnum directive.'
  context.report('unnumbered-reference', `"${name}" has no number. ${advice}`)
}
