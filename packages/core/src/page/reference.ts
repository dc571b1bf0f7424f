import { HostContent } from '../content.js'
import type { Context, Destination, FinishedPage } from '../define/contexts.js'
import { flatten, isElement, type Output, textOf } from '../nodes.js'
import { didYouMean } from '../text/suggest.js'
import { formatNumber } from './numbers.js'
import type { Page } from './page.js'

/** A title of ordinary length is free, so that only references that multiply a long one meet the limit. */
const FREE_TITLE_SIZE = 2000

/** What a reference with no text of its own shows: the title or caption, or else the number. */
export function titleOf(page: Page, destination: Destination): Output {
  const { title } = destination
  if (!title) return formatNumber(page.settings, destination)
  const excess = sizeOf(title) - FREE_TITLE_SIZE
  if (excess > 0) page.budget.spend(excess)
  return title
}

/** Markup counts too, since a title of images has no words. */
function sizeOf(title: Output): number {
  let size = 0
  for (const node of flatten(title)) {
    if (node instanceof HostContent) size += node.titleHtml().length + node.parts().length
    else size += isElement(node) ? 1 + sizeOf(node.children) : textOf(node).length
  }
  return size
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
      : 'Captions are numbered by the numberFigures option, headings by the sectnum directive, and an equation by its own label: $$…$$ (name).'
  context.report('unnumbered-reference', `"${name}" has no number. ${advice}`)
}
