import { runDirective } from '../markup/run-directive.js'
import type { Content } from '../nodes/content.js'
import type { Node } from '../nodes/nodes.js'
import type { DirectiveUse } from '../page/host.js'
import type { Page } from '../page/page.js'
import type { Source } from '../page/sources.js'

/** Tells the page that the expand pass has come to a heading. */
export function passHeading(page: Page, level: number, source: Source): void {
  page.sectionLevel = Math.min(6, Math.max(1, level + source.headingOffset))
}

/**
 * Runs a directive. `expandBody` runs the markup in a body that the host has parsed. `next` is the
 * block after it, if that is a directive too.
 */
export function expandDirective(
  page: Page,
  use: DirectiveUse,
  expandBody: () => Content,
  next?: DirectiveUse,
): Node[] {
  const ran = runDirective(page, use, expandBody)
  return page.rows.map((row) => row(page, use, ran, next)).find(Boolean) ?? ran.output
}
