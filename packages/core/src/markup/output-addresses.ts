import { isElement } from '../nodes/inspect.js'
import type { Element, Node } from '../nodes/nodes.js'
import { safeAddress } from '../page/addresses.js'
import type { LinkLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Place } from '../page/sources.js'
import { isRelativeUrl, isSafeUrl, rebaseUrl } from '../text/urls.js'
import { completeAddress, substituteInAddress } from './substitute.js'

const completed = () => new WeakSet<Element>()

/** A copy of a role's or directive's output in which each `href` and `src` has been through `complete`. */
export function completeAddresses(
  page: Page,
  nodes: readonly Node[],
  place: Place,
  complete: (
    page: Page,
    url: string,
    place: Place,
    name: 'href' | 'src',
  ) => string | undefined = completeAddress,
): Node[] {
  const done = page.state(completed)
  const visit = (node: Node): Node => {
    if (!isElement(node) || done.has(node)) return node
    const children = node.children.map(visit)
    const name = 'href' in node.attributes ? 'href' : 'src'
    if (!(name in node.attributes) && children.every((child, index) => child === node.children[index]))
      return node
    const { [name]: url, ...others } = node.attributes
    const address = url === undefined ? undefined : complete(page, url, place, name)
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
export function completeLink(page: Page, link: LinkLandmark): void {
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
