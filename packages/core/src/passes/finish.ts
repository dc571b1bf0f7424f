import { finishedPage } from '../lookup/finished-page.js'
import type { Landmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import { reportBrokenLinks } from './broken-links.js'
import { identify } from './identify.js'
import { gatherRawHtml, writeRawHtml } from './raw-html.js'
import { resolve } from './resolve.js'
import { takeStep } from './steps.js'
import { grantWantedIds } from './wanted-ids.js'

/** The passes after expand, on the landmarks of the expanded page. */
export function finish(page: Page, landmarks: Landmark[]): void {
  const { ownsHeadings } = page.syntax
  page.landmarks = ownsHeadings ? gatherRawHtml(page, landmarks) : landmarks
  identify(page)
  grantWantedIds(page)
  resolve(page)
  for (const section of page.sections) section.write()
  if (ownsHeadings) {
    reportBrokenLinks(page)
    writeRawHtml(page)
  }
  for (const step of page.steps.finish) takeStep(page, (context) => step(page.state(finishedPage), context))
}
