import type { Landmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import { identify } from './identify.js'
import { resolve } from './resolve.js'

/** The passes after expand, on the landmarks of the expanded page. */
export function finish(page: Page, landmarks: Landmark[]): void {
  page.landmarks = page.hooks.gather.reduce((found, hook) => hook(page, found), landmarks)
  identify(page)
  resolve(page)
  for (const section of page.sections) section.write()
  for (const hook of page.hooks.finish) hook(page)
}
