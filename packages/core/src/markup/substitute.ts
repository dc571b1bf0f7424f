import { safeAddress } from '../page/addresses.js'
import { Fault } from '../page/fault.js'
import type { Page } from '../page/page.js'
import type { Place } from '../page/sources.js'
import { rebaseUrl } from '../text/urls.js'

/** Applies substitutions to plain text, when a feature has them. */
export function substitute(page: Page, text: string, place: Place, keepCodeSpans = false): string {
  let result = text
  for (const step of page.steps.substitute) result = step(page, result, place, keepCodeSpans)
  return result
}

/** An address with substitutions applied and, in an included file, counted from the page. */
export function completeAddress(page: Page, url: string, place: Place): string | undefined {
  return safeAddress(page, rebaseUrl(substituteInAddress(page, url, place), place.source.linkFolder), place)
}

/** An address with substitutions applied. */
export function substituteInAddress(page: Page, url: string, place: Place): string {
  // markdown-it has percent-encoded the delimiters by now. A literal `%25` must survive the decoding.
  const decoded = url.includes('%') ? tryDecode(url.replaceAll('%25', '%2525')) : url
  try {
    const substituted = substitute(page, decoded, place)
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
