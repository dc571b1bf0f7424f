import { flatten } from '../nodes/build.js'
import type { Output } from '../nodes/nodes.js'
import type { LinkLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import { decodePercents, encodeBeyondAscii, fragmentOf } from '../text/urls.js'

/** The resolve pass: completes links and fills in pending nodes. */
export function resolve(page: Page): void {
  if (page.runner) page.runner.resolve(page)
  else {
    for (const landmark of page.landmarks) {
      if (landmark.kind === 'link') pointAtId(page, landmark)
      // With no runner the node is a marker's, which has the page itself and needs no view of it.
      else if (landmark.kind === 'pending')
        landmark.replace(flatten((landmark.pending.fill as () => Output)()))
    }
  }
}

/** Gives an in-page link the id that it means, where it names a label or lacks the site's prefix. */
export function pointAtId({ ids }: Page, link: LinkLandmark): void {
  if (!link.url?.startsWith('#')) return
  const fragment = link.url.slice(1)
  const id = ids.idOfFragment(fragment)
  if (id === undefined || id === fragment) return
  if (id !== decodePercents(fragment) && id !== encodeBeyondAscii(fragment)) link.url = fragmentOf(id)
}
