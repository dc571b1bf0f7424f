import { normalizePath } from './paths.js'

/** Whether following or loading an address can run no script and read no local file. */
export function isSafeUrl(url: string): boolean {
  // Browsers skip spaces and control characters in a scheme.
  const squeezed = url.replace(/[\p{Cc} ]/gu, '')
  return (
    !/^(?:javascript|vbscript|file|data):/i.test(squeezed) ||
    /^data:image\/(?:gif|png|jpeg|webp|avif)[;,]/i.test(squeezed)
  )
}

/** Whether an address is a path from the file that holds it. */
export function isRelativeUrl(url: string): boolean {
  return !/^(?:$|[#?/]|[a-z][a-z\d+.-]*:)/i.test(url)
}

/** Puts `folder` in front of a relative address. */
export function rebaseUrl(url: string, folder: string): string {
  // A substitution or a template, which may yet turn out to be a whole URL.
  const unfilledStart = /^(?:[{|<[:]|%(?:7B|7C|3C|5B))/i
  if (!folder || !isRelativeUrl(url) || unfilledStart.test(url)) return url
  const end = url.search(/[?#]|$/)
  const path = url.slice(0, end)
  const rebased = normalizePath(`${folder.replace(/[%?#]/g, encodeURIComponent)}/${path}`) || '.'
  return rebased + (path.endsWith('/') ? '/' : '') + url.slice(end)
}

/** Undoes percent-encoding, or returns the text as it is where that is malformed. */
export function decodePercents(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A fragment as a browser first looks for it, which is how a link finds a percent-encoded id. */
export function encodeBeyondAscii(fragment: string): string {
  return fragment.replace(/[^\p{ASCII}\p{Cs}]+/gu, encodeURIComponent)
}

export { fragmentOf } from '#ids'

/** How ids start on a page from a stranger, by a custom of GitHub's that sanitisers follow. */
export const USER_CONTENT = 'user-content-'

/** Whether footnote plugins write such an id: `fn1`, `fnref-1-2`, `fn:name` or `user-content-fn-name`. */
export function isFootnoteId(id: string): boolean {
  return /^(?:fn(?:ref)?-?\d+(?:[-:]\d+)?$|fn(?:ref\d*)?:|user-content-fn(?:ref)?-)/.test(id)
}

/** The part of a fragment that must be an id of its page, if any must. */
export function idPartOf(fragment: string): string | undefined {
  // The top of the page, a text fragment, or an app's route.
  const needsNoId = /^(?:$|top$|:~:|[/!])/i
  return needsNoId.test(fragment) || isFootnoteId(fragment) ? undefined : fragment.split(':~:', 1)[0]
}
