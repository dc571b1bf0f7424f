import type { DirectiveUse } from '../page/host.js'
import type { Marker, Page } from '../page/page.js'

/** The define pass: lets each directive and marker declare what the whole page can use. */
export function define(page: Page, uses: readonly DirectiveUse[]): void {
  const { syntax, runner } = page
  // Definitions come first, since the path of an include may use one that stands below it.
  const rank = ({ call }: DirectiveUse) => Number(syntax.directive(call.name)?.substitute !== false)
  for (const use of uses.toSorted((a, b) => rank(a) - rank(b))) {
    if (syntax.directive(use.call.name)) runner?.declare(page, use)
    else markerOf(page, use)?.declare?.(page, use)
  }
}

/** The marker that some markup uses. */
export function markerOf({ syntax }: Page, { call: { name } }: DirectiveUse): Marker | undefined {
  return syntax.marker(name) as Marker | undefined
}
