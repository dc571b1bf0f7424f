import { type Element, isElement, type Node } from '../nodes.js'
import { isRelativeUrl, isSafeUrl, rebaseUrl } from '../text/urls.js'
import { Fault } from './budget.js'
import type { LinkMark } from './landmarks.js'
import type { Page } from './page.js'
import type { Place } from './sources.js'

const completed = () => new WeakSet<Element>()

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

/** A copy of a role's or directive's output in which each `href` and `src` has been through `complete`. */
export function completeAddresses(
  page: Page,
  nodes: readonly Node[],
  place: Place,
  complete: typeof completeAddress = completeAddress,
): Node[] {
  const done = page.state(completed)
  const visit = (node: Node): Node => {
    if (!isElement(node) || done.has(node)) return node
    const children = node.children.map(visit)
    const name = 'href' in node.attributes ? 'href' : 'src'
    if (!(name in node.attributes) && children.every((child, index) => child === node.children[index]))
      return node
    const { [name]: url, ...others } = node.attributes
    const address = url === undefined ? undefined : complete(page, url, place)
    const element = {
      ...node,
      children,
      attributes: address === undefined ? others : { [name]: address, ...others },
    }
    done.add(element)
    return element
  }
  return nodes.map(visit)
}

/** Completes the address of a link that the author wrote in Markdown. One that needs nothing stays the host's. */
export function completeLink(page: Page, link: LinkMark): void {
  const { url } = link
  if (url === undefined || link.isOurs) return
  const substituted = substituteInAddress(page, url, link.place)
  const { linkFolder } = link.place.source
  const needsRebase = linkFolder !== '' && isRelativeUrl(substituted) && !link.isDefined()
  const address = needsRebase ? rebaseUrl(substituted, linkFolder) : substituted
  // remark lets any address through. The page's own are the host's affair, but we had this text parsed.
  const isRefused = link.place.source !== page.source && !isSafeUrl(url)
  if (address !== url || isRefused) link.url = safeAddress(page, address, link.place)
}

function substituteInAddress(page: Page, url: string, place: Place): string {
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
