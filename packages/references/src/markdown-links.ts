import {
  type Destination,
  decodePercents,
  destinationOf,
  type FinishedPage,
  findDestination,
  isRelativeUrl,
  type Link,
  labelled,
  normalizeName,
  type Page,
  type SiteView,
  siteView,
  titleOf,
} from '#core'

/** Gives `[](#label)` and `[](page.md)` their text, and leads `[text](#label)` to a label on another page. */
export function resolveLink(page: Page, link: Link, finished: FinishedPage): void {
  const { url } = link
  if (link.kind !== 'link' || link.origin !== 'markdown') return
  if (!link.isEmpty) {
    const site = page.state(siteView)
    const isMissing = url.startsWith('#') && page.ids.idOfFragment(url.slice(1)) === undefined
    // Pinning a heading's id must not turn a broken link on another page into a link to it.
    const elsewhere = isMissing
      ? site?.findLabel(decodePercents(url.slice(1)), undefined, false)
      : (byPrefixedLabel(page, url) ?? byBareLabel(page, url))
    const found = elsewhere ?? byOtherName(page, url, finished)
    if (found) link.url = found.href
    return
  }
  const found =
    (url.startsWith('#')
      ? byFragment(page, url.slice(1))
      : (byPrefixedLabel(page, url) ?? byPath(page, url))) ?? byOtherName(page, url, finished)
  if (!found) return
  link.url = found.href
  link.fill(titleOf(page, found) || decodePercents(url.replace(/^#/, '')))
}

/** What a feature knows by a name, such as a term. With no `#`, it must be the site's own and no page. */
function byOtherName(page: Page, url: string, finished: FinishedPage): Destination | undefined {
  if (page.steps.find.length === 0) return undefined
  const name = decodePercents(url.replace(/^#/, ''))
  if (url.startsWith('#'))
    return name && page.ids.idOfFragment(url.slice(1)) === undefined ? finished.findAny(name) : undefined
  const site = page.state(siteView)
  if (!site || !page.syntax.reads('myst') || /[#?/:]/.test(url) || linkedPage(site, name) !== undefined)
    return undefined
  const found = finished.findAny(name)
  return found?.sequence === undefined ? undefined : found
}

/** MyST's `[text](sec:intro)`, whose label reads as an address with a scheme. */
function byPrefixedLabel(page: Page, url: string): Destination | undefined {
  if (!/^[\w-]+:[^/]*$/.test(url) || !page.syntax.reads('myst')) return undefined
  const name = decodePercents(url)
  const key = normalizeName(name)
  const record = labelled(page, key) ?? page.ids.fallbacks.get(key)
  return record ? destinationOf(record) : page.state(siteView)?.findLabel(name, undefined, false)
}

/** MyST's `[text](label)`. Only the site's index can tell that it is no link to a page. */
function byBareLabel(page: Page, url: string): Destination | undefined {
  const site = page.state(siteView)
  if (!site || !page.syntax.reads('myst') || !isRelativeUrl(url) || /[#?]/.test(url)) return undefined
  return linkedPage(site, decodePercents(url)) === undefined ? byPath(page, url) : undefined
}

/** The page that a link names, as `page.md`, `page.html`, `page` or its folder. */
function linkedPage(site: SiteView, path: string): string | undefined {
  const stem = path.replace(/\?.*/s, '').replace(/(?<=.)(?:(?:\/index)?\.html|\/)$/, '')
  return site.findPage(stem) ?? site.findPage(`${stem}/index`) ?? site.findPage(`${stem}/README`)
}

function byFragment(page: Page, fragment: string): Destination | undefined {
  const id = page.ids.idOfFragment(fragment)
  const record = id === undefined ? undefined : page.ids.records.get(id)
  if (record) return destinationOf(record)
  return fragment ? findDestination(page, decodePercents(fragment), 'label') : undefined
}

/** The address stays as written, for the host's own rewriting of links. MyST also takes a bare label. */
function byPath(page: Page, url: string): Destination | undefined {
  if (!isRelativeUrl(url) && !/^\/(?!\/)/.test(url)) return undefined
  const [name = '', id] = url.split('#', 2).map(decodePercents)
  const site = page.state(siteView)
  const path = site && linkedPage(site, name)
  const indexed = path === undefined ? undefined : site?.index.pages[path]
  if (indexed) {
    const anchor = id === undefined ? undefined : indexed.anchors.find((each) => each.id === id)
    if (!anchor) return { href: url, title: indexed.title }
    return { href: url, title: anchor.text, number: anchor.number, sequence: anchor.sequence }
  }
  const key = normalizeName(name)
  const record = page.ids.names.get(key) ?? page.ids.fallbacks.get(key)
  return record ? destinationOf(record) : site?.findLabel(name)
}
