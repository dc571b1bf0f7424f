import type { Destination, Sequence } from '../nodes/nodes.js'
import { asTitle } from '../nodes/titles.js'
import type { IdRecord } from '../page/ids.js'
import type { Page } from '../page/page.js'
import { Section } from '../page/sections.js'
import { pageTargets } from '../page/targets.js'
import { hasOwnNames } from '../syntax/markup-syntax.js'
import { normalizeName } from '../text/escape.js'
import { Suggester } from '../text/suggest.js'
import { fragmentOf } from '../text/urls.js'
import { exactNames, labelled, ownNamesOf } from './own-names.js'
import { SiteView } from './site-view.js'

/** The site's index as this page sees it, if there is one. Pass it to `page.state`. */
export function siteView(page: Page): SiteView | undefined {
  return (
    page.settings.site && new SiteView(page.settings.site, page.path, page.ids.slugger.prefix, page.syntax)
  )
}

/** The names that a page has looked for and does not have itself. Pass it to `page.state`. */
export const outsideNames = (): Set<string> => new Set()

/** As in rST, a heading's text is a name for it. The first heading with a text has it. */
function sectionsByTitle(page: Page): Map<string, IdRecord | undefined> {
  return new Map(
    page.sections
      .toReversed()
      .map((section) => [normalizeName(section.heading.plainTitle.text()), section.ids[0]]),
  )
}

/**
 * Where a name leads: see `FinishedPage.find`. With any `prefer`, another page's label outranks
 * a link definition of this one.
 */
export function findDestination(page: Page, wanted: string, prefer?: Sequence): Destination | undefined {
  const { ids } = page
  const lead = page.state(pageTargets).follow(wanted)
  if (!lead) return undefined
  if ('url' in lead) return addressDestination(page, lead.url)
  const { name } = lead
  const key = normalizeName(name)
  const named =
    (prefer && ownNamesOf(page, prefer).get(key)) || (labelled(page, key) ?? ids.fallbacks.get(key))
  if (named) return destinationOf(named)
  // A label that is not on the page, as in an unused footnote, has only the link definition that we gave it.
  const defined = page.state(pageTargets).declared.has(key) ? undefined : page.host.linkDefinition(name)
  if (defined !== undefined && !prefer) return addressDestination(page, defined)
  // A label anywhere on the site outranks a heading that merely has the same words.
  const site = page.state(siteView)
  const elsewhere = site?.findLabel(name, prefer, false)
  if (elsewhere) return elsewhere
  if (defined !== undefined) return addressDestination(page, defined)
  const implicit =
    ids.names.get(key) ?? ids.records.get(ids.prefixed(name)) ?? page.state(sectionsByTitle).get(key)
  if (implicit) return destinationOf(implicit)
  page.state(outsideNames).add(name)
  return site?.findLabel(name, prefer)
}

/** The target of one kind that has a name: see `FinishedPage.findAmong`. */
export function findAmong(page: Page, sequence: Sequence, name: string): Destination | undefined {
  const key = normalizeName(name)
  const exact = page.state(exactNames).get(`${sequence} ${name}`)
  if (exact) return destinationOf(exact)
  const spelledSo = page.state(siteView)?.findExact(name, sequence)
  if (spelledSo) return spelledSo
  const own = ownNamesOf(page, sequence).get(key) ?? labelled(page, key)
  if (own?.subject.sequence === sequence) return destinationOf(own)
  const elsewhere = page.state(siteView)?.findLabel(name, sequence, false)
  return elsewhere?.sequence === sequence ? elsewhere : undefined
}

/** What a reference to an id shows and links to. */
export function destinationOf({ id, subject }: IdRecord): Destination {
  const { title, number, sequence, summary } = subject
  const href = fragmentOf(subject instanceof Section ? (subject.id ?? id) : id)
  return { href, title: title ? asTitle(title) : undefined, number, sequence, ...(summary && { summary }) }
}

function addressDestination(page: Page, url: string): Destination {
  const id = url.startsWith('#') ? page.ids.idOfFragment(url.slice(1)) : undefined
  return { href: id === undefined ? url : fragmentOf(id) }
}

/** For labels, and for each kind of target that has been asked about, what finds the nearest name. */
const suggesters = () => new Map<Sequence | undefined, Suggester>()

const listSuggesters = () => new WeakMap<readonly string[], Suggester>()

/** A known name that is close to one that leads nowhere: a label, or one `among` a kind of target or a list. */
export function suggestName(
  page: Page,
  name: string,
  among?: Sequence | readonly string[],
): string | undefined {
  if (typeof among === 'object') {
    const suggester = page.state(listSuggesters).get(among) ?? new Suggester(among)
    page.state(listSuggesters).set(among, suggester)
    return suggester.nearest(name)
  }
  const { names, fallbacks } = page.ids
  const known = page.state(suggesters)
  const kind = hasOwnNames(page.syntax, among) ? among : undefined
  if (!known.has(kind)) {
    const tables = kind ? [ownNamesOf(page, kind)] : [names, fallbacks, page.state(pageTargets).declared]
    known.set(kind, new Suggester(new Set(tables.flatMap((table) => [...table.keys()]))))
  }
  return known.get(kind)?.nearest(normalizeName(name)) ?? page.state(siteView)?.suggestLabel(name, kind)
}
