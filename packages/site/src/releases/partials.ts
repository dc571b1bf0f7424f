import type { SiteIndex } from '#core'

const PARTIAL = /(?:^|\/)(?:_|(?:includes?|partials?|snippets?)\/)/

/** Whether a path within a site says that its file is only a part of pages, if some page includes it. */
export function isNamedAsPartial(path: string): boolean {
  return PARTIAL.test(path)
}

/** The paths in an index that are partials. It does not tell what a page includes, but that page has all their anchors. */
export function partialsIn({ pages }: SiteIndex): Set<string> {
  const entries = Object.entries(pages)
  const named = entries.filter(([path]) => isNamedAsPartial(path))
  const others = entries
    .filter(([path]) => named.length > 0 && !isNamedAsPartial(path))
    .map(([, { anchors }]) => new Set(anchors.map(({ id }) => id)))
  const shown = named.filter(([, { anchors }]) =>
    others.some((ids) => anchors.every(({ id }) => ids.has(id))),
  )
  return new Set(shown.map(([path]) => path))
}
