import { decodePercents, didYouMean, idPartOf, type Page, Suggester, spellingNote } from '#core'

/** Any id is better than no hint, so this is looser than for names. */
const idSuggester = ({ ids }: Page) => new Suggester(ids.records.keys(), 0.6)

/** Reports each in-page link whose id is not on the page. */
export function reportBrokenLinks(page: Page): void {
  const { ids } = page
  for (const link of page.landmarks) {
    if (link.kind !== 'link' || !link.url?.startsWith('#')) continue
    const fragment = idPartOf(link.url.slice(1))
    if (fragment === undefined || ids.idOfFragment(fragment) !== undefined) continue
    const written = decodePercents(fragment)
    const nearest = page.state(idSuggester).nearest(ids.prefixed(written))
    const hint = spellingNote(ids.prefixed(written), nearest) + didYouMean(nearest && `#${nearest}`)
    const message = `Nothing on this page has the id "${written}".${hint}`
    page.messages.add(link.place, 'broken-link', message, 'warning')
    if (ids.prefixed(fragment) !== fragment) link.url = `#${ids.prefixed(link.url.slice(1))}`
  }
}
