// What features put into the site's index, and read from the other pages there.
import type { FinishedPage, Shared } from '../nodes/nodes.js'
import type { Page } from '../page/page.js'
import type { SiteIndex } from '../results.js'
import { normalizePath } from '../text/paths.js'
import { siteView } from './names.js'

type Pages = SiteIndex['pages']

const ofIndexes = new WeakMap<Pages, Map<string, readonly Shared<unknown>[]>>()
const ofPage = () => new Map<string, readonly Shared<unknown>[]>()

/** A page's path, as the site's index has it. */
export function pathOf(page: Page): string {
  return page.state(siteView)?.path ?? normalizePath(page.path ?? '')
}

/** See `FinishedPage.shared`. The page's own data is today's, since the index may be older than the page. */
export function sharedBy(page: Page, name: string, view: FinishedPage): readonly Shared<unknown>[] {
  page.readsShared = true
  const known = page.state(ofPage).get(name)
  if (known) return known
  const pages = page.settings.site?.pages ?? {}
  const byName = ofIndexes.get(pages) ?? new Map<string, readonly Shared<unknown>[]>()
  const inOrder = (paths: readonly string[], dataOf: (path: string) => unknown) =>
    paths.map((path) => ({ path, data: dataOf(path) })).filter(({ data }) => data !== undefined)
  const stored = (path: string) => pages[path]?.shared?.[name]
  if (!byName.has(name)) ofIndexes.set(pages, byName.set(name, inOrder(readingOrder(pages), stored)))

  const own = { path: pathOf(page), data: page.sharing.get(name)?.(view) }
  const all =
    JSON.stringify(own.data) === JSON.stringify(stored(own.path))
      ? (byName.get(name) ?? [])
      : inOrder([...new Set([...readingOrder(pages), own.path])], (path) =>
          path === own.path ? own.data : stored(path),
        )
  page.state(ofPage).set(name, all)
  return all
}

/** The pages as their toctrees lead through them, and then the others by name. */
function readingOrder(pages: Pages): string[] {
  const listedBy = (path: string) =>
    pages[path]?.toctrees?.flatMap(({ entries }) =>
      entries.flatMap((each) => (each.self ? [] : (each.path ?? []))),
    ) ?? []
  const paths = Object.keys(pages).sort()
  const listed = new Set(paths.flatMap(listedBy))
  const roots = paths.filter((path) => !listed.has(path) && pages[path]?.toctrees)
  const order = new Set<string>()
  const left = [...roots, ...paths].reverse()
  for (let path = left.pop(); path !== undefined; path = left.pop()) {
    if (!order.has(path)) left.push(...listedBy(path).reverse())
    order.add(path)
  }
  return [...order]
}
