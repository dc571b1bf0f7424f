import { isSafeUrl, rebaseUrl } from '../text/urls.js'
import { Fault } from './fault.js'
import type { Page } from './page.js'
import type { Place } from './sources.js'

/** An address with substitutions applied and, in an included file, counted from the page. */
export function completeAddress(page: Page, url: string, place: Place): string | undefined {
  return safeAddress(page, rebaseUrl(substituteInAddress(page, url, place), place.source.linkFolder), place)
}

/** The address, unless it could run a script. */
export function safeAddress(page: Page, url: string, place: Place): string | undefined {
  if (isSafeUrl(url)) return url
  page.messages.add(place, 'unsafe-address', `The address "${url.slice(0, 80)}" is not allowed.`)
  return undefined
}

/** An address with substitutions applied. */
export function substituteInAddress(page: Page, url: string, place: Place): string {
  // markdown-it has percent-encoded the delimiters by now. A literal `%25` must survive the decoding.
  const decoded = url.includes('%') ? tryDecode(url.replaceAll('%25', '%2525')) : url
  try {
    const substituted = page.substitute(decoded, place)
    return substituted === decoded ? url : substituted
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    page.messages.add(place, error.code, error.message)
    return url
  }
}

function tryDecode(url: string): string {
  try {
    return decodeURI(url)
  } catch {
    return url
  }
}
