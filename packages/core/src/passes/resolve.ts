import { completeLink } from '../markup/output-addresses.js'
import type { LinkLandmark, PendingLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import { decodePercents, encodeBeyondAscii, fragmentOf } from '../text/urls.js'
import { fillPending } from './fill-pending.js'
import { PageLink, showLink } from './steps.js'

/** The resolve pass: completes links and fills in pending nodes, each after what it may copy. */
export function resolve(page: Page): void {
  const { landmarks, sections, steps } = page
  const later: [PendingLandmark, Section | undefined][] = []
  let sectionCount = 0
  for (const landmark of landmarks) {
    if (landmark.kind === 'heading') sectionCount++
    else if (landmark.kind === 'pending') {
      const section = sections[sectionCount - 1]
      if (landmark.isInHeading) fillPending(page, landmark, section)
      else later.push([landmark, section])
    }
  }
  // References and tables of contents copy headings, so what is pending in those has come first.
  for (const link of landmarks) {
    if (link.kind !== 'link' && link.kind !== 'image') continue
    const { url: written = '' } = link
    completeLink(page, link)
    if (steps.link.length > 0 && link.url && !link.isRawHtml)
      showLink(page, new PageLink(link, written), link.place)
    if (link.kind === 'link') pointAtId(page, link)
  }
  for (const [landmark, section] of later) if (landmark.isInline) fillPending(page, landmark, section)
  for (const [landmark, section] of later) if (!landmark.isInline) fillPending(page, landmark, section)
}

/** Gives an in-page link the id that it means, where it names a label or lacks the site's prefix. */
function pointAtId({ ids }: Page, link: LinkLandmark): void {
  if (!link.url?.startsWith('#')) return
  const fragment = link.url.slice(1)
  const id = ids.idOfFragment(fragment)
  if (id === undefined || id === fragment) return
  if (id !== decodePercents(fragment) && id !== encodeBeyondAscii(fragment)) link.url = fragmentOf(id)
}
