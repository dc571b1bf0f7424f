import { basename } from 'node:path'
import type { IndexedPage, SiteIndex } from '#core'
import type { Project } from '../project/project.js'
import type { BuiltFolder } from './folder.js'
import { isEverywhere } from './layout.js'

/** The index of built HTML, without the ids of its layout. Its URLs count from the site's top. */
export function indexBuilt(project: Project, folder: BuiltFolder): SiteIndex {
  const counts = new Map<string, number>()
  let pageCount = 0
  const paths = folder.pages.filter((path) => path !== '404.html')
  const entries = project.each('Reading', paths, (path): [string, IndexedPage][] => {
    const page = folder.read(path)
    if (!page) return []
    // A redirect is an address too, but has nothing of its own.
    const own = page.redirect ? [] : page.anchors.filter(page.isContent)
    if (!page.redirect) pageCount++
    const unique = new Map(own.toReversed().map(({ anchor }) => [anchor.id, anchor]))
    const anchors = own.map(({ anchor }) => anchor).filter((anchor) => unique.get(anchor.id) === anchor)
    // Through JSON, the strings no longer keep the page in memory.
    const entry: IndexedPage = JSON.parse(
      JSON.stringify({ url: folder.routeOf(path), title: page.redirect ? '' : page.title, anchors }),
    )
    for (const { id } of entry.anchors) counts.set(id, (counts.get(id) ?? 0) + 1)
    return [[path, entry]]
  })
  const isLayout = (id: string, count = counts.get(id) ?? 0) =>
    isEverywhere(count, pageCount) || (count === pageCount && count > 1)
  const pages = entries.flat()
  for (const [, page] of pages)
    page.anchors = page.anchors.filter(({ id, kind }) => kind === 'heading' || !isLayout(id))
  return { version: 1, folder: basename(folder.top), pages: Object.fromEntries(pages) }
}
