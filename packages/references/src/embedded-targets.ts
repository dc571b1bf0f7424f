import {
  completeAddress,
  type FinishedPage,
  type Lead,
  labelled,
  normalizeName,
  type Page,
  type Place,
  pageTargets,
} from '#core'

/** The embedded targets of a page. Pass it to `state`. */
export const embeddedTargets = (page: Page): EmbeddedTargets => new EmbeddedTargets(page)

/** As in docutils, `text <address>`_ also makes its text a name for the address. */
export class EmbeddedTargets {
  readonly #byName = new Map<string, { lead: Lead; place: Place }>()

  constructor(private readonly page: Page) {}

  /** Adds a target. The first of a name stays. */
  add(name: string, lead: Lead, place: Place): void {
    const key = normalizeName(name)
    if (!this.#byName.has(key)) this.#byName.set(key, { lead, place })
  }

  /** Where a name leads. The page's labels outrank its embedded targets. */
  addressOf(name: string, finished: FinishedPage): string | undefined {
    const { page } = this
    const end = page.state(pageTargets).follow(name)
    const key = end && 'name' in end ? normalizeName(end.name) : undefined
    const embedded = key === undefined || labelled(page, key) ? undefined : this.#byName.get(key)
    if (!embedded) return finished.find(name)?.href
    const { lead, place } = embedded
    return 'url' in lead ? completeAddress(page, lead.url, place) : finished.find(lead.name)?.href
  }
}
