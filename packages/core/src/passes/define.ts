import type { DirectiveUse } from '../page/host.js'
import type { Marker, Page } from '../page/page.js'

/** The define pass: lets each directive and marker declare what the whole page can use. */
export function define(page: Page, uses: readonly DirectiveUse[]): void {
  if (page.runner) page.runner.define(page, uses)
  else for (const use of uses) markerOf(page, use)?.declare?.(page, use)
}

/** The marker that some markup uses. */
export function markerOf({ syntax }: Page, { call: { name } }: DirectiveUse): Marker | undefined {
  return syntax.marker(name) as Marker | undefined
}
