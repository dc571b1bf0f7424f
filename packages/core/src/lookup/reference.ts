import type { Context } from '../define/contexts.js'
import { pageBudget } from '../markup/budget.js'
import { flatten } from '../nodes/build.js'
import { HostContent } from '../nodes/content.js'
import { isElement, textOf } from '../nodes/inspect.js'
import type { Destination, FinishedPage, Output } from '../nodes/nodes.js'
import type { Page } from '../page/page.js'
import { didYouMean } from '../text/suggest.js'
import { findDestination } from './names.js'
import { formatNumber } from './numbers.js'

/** A title of ordinary length is free, so that only references that multiply a long one meet the limit. */
const FREE_TITLE_SIZE = 2000

/** What a reference with no text of its own shows: the title or caption, or else the number. */
export function titleOf(page: Page, destination: Destination): Output {
  const title = titleByKind(page, destination) || destination.title
  if (!title) return formatNumber(page, destination)
  const excess = sizeOf(title) - FREE_TITLE_SIZE
  if (excess > 0) page.state(pageBudget).spend(excess)
  return title
}

function titleByKind(page: Page, destination: Destination): Output {
  return page.syntax.sequences.get(destination.sequence ?? '')?.titleOf?.(destination, {
    find: (name, prefer) => findDestination(page, name, prefer),
    numberOf: (numbered) => ('href' in numbered ? formatNumber(page, numbered) : undefined),
  })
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
  const suggestion = finished.suggest(name)
  context.report('unknown-reference', `Nothing has the name "${name}".${didYouMean(suggestion)}`, {
    unknown: { name, suggestion },
  })
}

/** Reports a reference that asks for the number of something that has none. */
export function reportUnnumbered(context: Context, name: string, advice: string): void {
  context.report('unnumbered-reference', `"${name}" has no number. ${advice}`)
}
