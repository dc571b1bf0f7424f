import { decodePercents, IdHints, idPartOf, type Page } from '#core'

const idHints = ({ ids }: Page) => new IdHints(ids.records.keys())

/** Reports each in-page link whose id is not on the page. */
export function reportBrokenLinks(page: Page): void {
  const { ids } = page
  for (const link of page.landmarks) {
    if (link.kind !== 'link' || !link.url?.startsWith('#')) continue
    const fragment = idPartOf(link.url.slice(1))
    if (fragment === undefined || ids.idOfFragment(fragment) !== undefined) continue
    const written = decodePercents(fragment)
    const hint = page.state(idHints).hintFor(ids.prefixed(written))
    const message = `Nothing on this page has the id "${written}".${hint}`
    page.messages.add(link.place, 'broken-link', message, 'warning')
    if (ids.prefixed(fragment) !== fragment) link.url = `#${ids.prefixed(link.url.slice(1))}`
  }
}
