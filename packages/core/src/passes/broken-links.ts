import type { Page } from '../page/page.js'
import type { Place } from '../page/sources.js'
import { IdHints } from '../text/id-hints.js'
import { decodePercents, idPartOf } from '../text/urls.js'

const idHints = ({ ids }: Page) => new IdHints(ids.records.keys())

/** Reports each in-page link whose id is not on the page. */
export function reportBrokenLinks(page: Page): void {
  for (const link of page.landmarks) {
    if (link.kind !== 'link' || link.url === undefined) continue
    const prefixed = reportIfBroken(page, link.url, link.place)
    if (prefixed !== undefined) link.url = prefixed
  }
}

/** Reports an in-page address whose id is not on the page. Returns it with the site's prefix, if it lacks that. */
export function reportIfBroken(page: Page, url: string, place: Place): string | undefined {
  const { ids } = page
  if (!url.startsWith('#') || ids.idOfFragment(url.slice(1)) !== undefined) return undefined
  const fragment = idPartOf(url.slice(1))
  if (fragment === undefined || ids.idOfFragment(fragment) !== undefined) return undefined
  const written = decodePercents(fragment)
  const hint = page.state(idHints).hintFor(ids.prefixed(written))
  page.messages.add(place, 'broken-link', `Nothing on this page has the id "${written}".${hint}`, 'warning')
  return ids.prefixed(fragment) === fragment ? undefined : `#${ids.prefixed(url.slice(1))}`
}
