import type { PendingLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import { pointAtId } from '../passes/resolve.js'
import { fillPending } from './fill-pending.js'
import { completeLink } from './output-addresses.js'

/** Completes links and fills in pending nodes, each after what it may copy. */
export function resolveInOrder(page: Page): void {
  const { landmarks, sections, hooks } = page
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
    if (link.kind === 'link' || link.kind === 'image') completeLink(page, link)
    if (link.kind !== 'link') continue
    for (const hook of hooks.resolveLink) hook(page, link)
    pointAtId(page, link)
  }
  for (const [landmark, section] of later) if (landmark.isInline) fillPending(page, landmark, section)
  for (const [landmark, section] of later) if (!landmark.isInline) fillPending(page, landmark, section)
}
