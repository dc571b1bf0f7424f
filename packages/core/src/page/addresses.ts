import { isSafeUrl } from '../text/urls.js'
import type { Page } from './page.js'
import type { Place } from './sources.js'

/** The address, unless it could run a script. */
export function safeAddress(page: Page, url: string, place: Place): string | undefined {
  if (isSafeUrl(url)) return url
  page.messages.add(place, 'unsafe-address', `The address "${url.slice(0, 80)}" is not allowed.`)
  return undefined
}
