import { decodePercents } from '#core'

/** An address in its parts. */
export interface AddressParts {
  /** Decoded. */
  path: string
  /** The query and the fragment, as written. */
  tail: string
  /** As written, without its `#`. */
  fragment: string
}

/** An in-page link, another site, or Docusaurus' alias for its own folder. */
const NOT_A_PATH = /^(?:$|#|\/\/|[a-z][a-z\d+.-]*:|@site\/)/i

/** What a template engine fills in later. */
const TEMPLATE = /\{[{%]|\$\{|<%/

/** Whether an address leads to a file that can be looked for. */
export function isLocal(url: string): boolean {
  return !NOT_A_PATH.test(url) && !TEMPLATE.test(url.replace(/%(?:7B|3C|25)/gi, decodeURIComponent))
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
