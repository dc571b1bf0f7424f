import { decodePercents, didYouMean, type Page, Suggester } from '#core'

/** The top of the page, a text fragment, an app's route, or an id that a footnote plugin writes later. */
const NEEDS_NO_ID = /^(?:$|top$|:~:|[/!]|(?:user-content-)?fn(?:ref)?[-:\d])/i

/** Any id is better than no hint, so this is looser than for names. */
const idSuggester = ({ ids }: Page) => new Suggester(ids.records.keys(), 0.6)

/** Reports each in-page link whose id is not on the page. */
export function reportBrokenLinks(page: Page): void {
  const { ids } = page
  for (const link of page.landmarks) {
    if (link.kind !== 'link' || !link.url?.startsWith('#')) continue
    const fragment = link.url.slice(1).replace(/(.):~:.*/, '$1')
    if (ids.idOfFragment(fragment) !== undefined || NEEDS_NO_ID.test(fragment)) continue
    const written = decodePercents(fragment)
    const nearest = page.state(idSuggester).nearest(ids.prefixed(written))
    const message = `Nothing on this page has the id "${written}".${didYouMean(nearest && `#${nearest}`)}`
    page.messages.add(link.place, 'broken-link', message, 'warning')
    if (ids.prefixed(fragment) !== fragment) link.url = `#${ids.prefixed(link.url.slice(1))}`
  }
}
