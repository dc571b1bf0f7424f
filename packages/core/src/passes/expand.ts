import { flatten } from '../nodes/build.js'
import type { Content } from '../nodes/content.js'
import type { Node } from '../nodes/nodes.js'
import type { DirectiveUse } from '../page/host.js'
import type { Page } from '../page/page.js'
import type { Source } from '../page/sources.js'
import { markerOf } from './define.js'

/** Tells the page that the expand pass has come to a heading. */
export function passHeading(page: Page, level: number, source: Source): void {
  page.sectionLevel = Math.min(6, Math.max(1, level + source.headingOffset))
}

/**
 * Runs a directive or marker. `expandBody` runs the markup in a body that the host has parsed. `next` is the
 * block after it, if that is a directive too.
 */
export function expandDirective(
  page: Page,
  use: DirectiveUse,
  expandBody: () => Content,
  next?: DirectiveUse,
): Node[] {
  return page.runner && page.syntax.directive(use.call.name)
    ? page.runner.expand(page, use, expandBody, next)
    : flatten(markerOf(page, use)?.expand(page, use))
}
