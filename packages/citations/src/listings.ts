import type { FinishedPage } from '#markmoor'
import type { Entry } from './bibtex/entry.js'
import type { Library } from './bibtex/read.js'
import { readFilter } from './filter.js'
import { labelled } from './styles/labels.js'
import { type List, type Usage, usagesOf } from './usage.js'

/** An entry in a bibliography. */
export interface Listed {
  entry: Entry
  /** By which it is cited, with the list's prefix. */
  key: string
  label: string
  path: string
  id: string | undefined
  /** Its place among all entries of the site's bibliographies, by which a citation orders its works. */
  rank: number
}

/** What the bibliographies of a site show. */
export interface Listings {
  /** The entries of each bibliography of a page. */
  byPage: Map<string, Listed[][]>
  /** Where each key is listed with a label, in the order of the pages' names. */
  byKey: Map<string, Listed[]>
}

type Usages = ReturnType<typeof usagesOf>

/** The pages of one build see the same usages, so this is worked out once for all of them. */
const known = new WeakMap<Usages, { library: Library; isPerPage: boolean; listings: Listings }>()

/** What the bibliographies of a page's site show. */
export function listingsOf(page: FinishedPage, library: Library, isPerPage: boolean): Listings {
  const usages = usagesOf(page)
  const earlier = known.get(usages)
  if (earlier?.library === library && earlier.isPerPage === isPerPage) return earlier.listings
  const listings: Listings = { byPage: new Map(), byKey: new Map() }
  const ofSite = citingPages(usages)
  let rank = 0
  for (const usage of usages.toSorted((a, b) => (docnameOf(a.path) < docnameOf(b.path) ? -1 : 1))) {
    const { path, data } = usage
    const cited = isPerPage ? citingPages([usage]) : ofSite
    const lists = data.lists.map((list) =>
      labelled(chosen(library, list, docnameOf(path), cited), list.style).map(({ entry, label }) => {
        const key = list.keyPrefix + entry.key
        const id = Object.hasOwn(list.ids, entry.key) ? list.ids[entry.key] : undefined
        const listed = { entry, key, label: list.labelPrefix + label, path, id, rank: rank++ }
        if (list.isLabelled) append(listings.byKey, key, listed)
        return listed
      }),
    )
    listings.byPage.set(path, lists)
  }
  known.set(usages, { library, isPerPage, listings })
  return listings
}

/** The entries that a list may show, in the order of the files. */
export function entriesFor(library: Library, { files }: Pick<List, 'files'>): Entry[] {
  return [...library.entries.values()].filter(({ file = '' }) => files.length === 0 || files.includes(file))
}

function append<Value>(table: Map<string, Value[]>, key: string, value: Value): void {
  if (!table.get(key)?.push(value)) table.set(key, [value])
}

/** The entries that a list shows: the cited ones in the order of reading, and then the others. */
function chosen(
  library: Library,
  list: List,
  docname: string,
  cited: ReadonlyMap<string, string[]>,
): Entry[] {
  const passes = readFilter(list.filter)
  const shown = new Map<string, Entry>()
  for (const entry of entriesFor(library, list)) {
    const key = list.keyPrefix + entry.key
    if (list.keys.includes(entry.key) || passes({ entry, docname, docnames: cited.get(key) ?? [] }))
      shown.set(key, entry)
  }
  return [...new Set([...[...cited.keys()].flatMap((key) => shown.get(key) ?? []), ...shown.values()])]
}

function citingPages(usages: readonly { path: string; data: Usage }[]): Map<string, string[]> {
  const pages = new Map<string, string[]>()
  for (const { path, data } of usages) for (const key of data.cited) append(pages, key, docnameOf(path))
  return pages
}

function docnameOf(path: string): string {
  return path.replace(/\.\w+$/, '')
}
