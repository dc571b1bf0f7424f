import { decodePercents, didYouMean } from '#core'

/** An address in its parts. */
export interface AddressParts {
  /** Decoded. */
  path: string
  /** The query and the fragment, as written. */
  tail: string
  /** As written, without its `#`. */
  fragment: string
}

const OTHER_SITE = /^(?:\/\/|[a-z][a-z\d+.-]*:)/i

/** A link within its page. */
const NOT_A_PATH = /^(?:$|#)/

const WEB_ADDRESS = /^(?:www\.|[\w.-]+\.(?:com|org|net|io|dev)(?:\/|$))/

/** What a template engine fills in later. */
const TEMPLATE = /\{[{%]|\$\{|<%/

/** Why a link with such a part is not checked. */
export const BY_TEMPLATE = 'a template fills in its address'

/** Whether an address leads to a file that can be looked for. */
export function isLocal(url: string): boolean {
  return !isElsewhere(url) && !NOT_A_PATH.test(url) && !isTemplate(url)
}

/** Whether an address has a scheme or a host. */
export function isElsewhere(url: string): boolean {
  return OTHER_SITE.test(url)
}

/** Whether a template engine has yet to fill an address in. */
export function isTemplate(url: string): boolean {
  return TEMPLATE.test(url.replace(/%(?:7B|3C|25)/gi, decodeURIComponent))
}

/** The sentence for a path that was meant as another kind of address, or `''`. */
export function slipHint(path: string, url: string): string {
  if (path.includes('\\')) return didYouMean(path.replaceAll('\\', '/'))
  if (/^[\w.+-]+@[\w-]+\.[\w.]+$/.test(path)) return didYouMean(`mailto:${path}`)
  return WEB_ADDRESS.test(path) ? didYouMean(`https://${url}`) : ''
}

/** Parts an address. */
export function splitAddress(url: string): AddressParts {
  const end = url.search(/[?#]|$/)
  const hash = url.indexOf('#')
  return {
    path: decodePercents(url.slice(0, end)),
    tail: url.slice(end),
    fragment: hash < 0 ? '' : url.slice(hash + 1),
  }
}
