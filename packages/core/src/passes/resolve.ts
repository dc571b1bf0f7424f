import { flatten } from '../nodes/build.js'
import type { Output } from '../nodes/nodes.js'
import type { LinkLandmark, PendingLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import { decodePercents, encodeBeyondAscii, fragmentOf } from '../text/urls.js'

/** The resolve pass: completes links and fills in pending nodes. */
export function resolve(page: Page): void {
  const later: [PendingLandmark, Section | undefined][] = []
  let sectionCount = 0
  for (const landmark of page.landmarks) {
    if (landmark.kind === 'heading') sectionCount++
    else if (landmark.kind === 'pending') {
      const section = page.sections[sectionCount - 1]
      if (landmark.isInHeading) fill(page, landmark, section)
      else later.push([landmark, section])
    }
  }
  // References and tables of contents copy headings, so what is pending in those has come first.
  for (const landmark of page.landmarks)
    if (landmark.kind === 'link' || landmark.kind === 'image') resolveLink(page, landmark)
  for (const [landmark, section] of later) if (landmark.isInline) fill(page, landmark, section)
  for (const [landmark, section] of later) if (!landmark.isInline) fill(page, landmark, section)
}

function resolveLink(page: Page, link: LinkLandmark): void {
  page.runner?.completeLink(page, link)
  if (link.kind !== 'link') return
  for (const hook of page.hooks.resolveLink) hook(page, link)
  if (!link.url?.startsWith('#')) return
  const fragment = link.url.slice(1)
  const id = page.ids.idOfFragment(fragment)
  if (id === undefined || id === fragment) return
  if (id !== decodePercents(fragment) && id !== encodeBeyondAscii(fragment)) link.url = fragmentOf(id)
}

function fill(page: Page, landmark: PendingLandmark, section: Section | undefined): void {
  // With no runner the node is a marker's, which has the page itself and needs no view of it.
  const fillMarker = landmark.pending.fill as () => Output
  landmark.replace(page.runner?.fill(page, landmark, section) ?? flatten(fillMarker()))
}
