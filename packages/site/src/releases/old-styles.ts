import type { Anchor } from '#core'
import { createSlugger, type StyleName, styleNames } from '#slug'

/** A page's anchors, then and now. */
export interface Compared {
  before: readonly Anchor[]
  after: readonly Anchor[]
  /** Those of `before` that are gone. */
  gone: readonly Anchor[]
}

/** A style that gives a lost id to one of today's headings, and that heading's index in `after`. */
export interface OldStyle {
  style: StyleName
  index: number
}

/** For each page, the lost ids that `aliases` would bring back. Of several styles, that which fits most old ids is named. */
export function oldStyles(pages: readonly Compared[]): Map<string, OldStyle>[] {
  const tried = styleNames.map((style) => {
    let fits = 0
    const found = pages.map(({ before, after, gone }) => {
      const slugger = createSlugger({ style })
      const ids = new Map<string, number>()
      for (const [index, { kind, text, custom }] of after.entries())
        if (kind === 'heading' && text && !custom) ids.set(slugger.slug(text), index)
      fits += before.filter(({ id }) => ids.has(id)).length
      return gone.flatMap(({ id, text }): [string, OldStyle][] => {
        const index = ids.get(id)
        // Another style may give a reworded heading its old id by chance.
        return index !== undefined && after[index]?.text === text ? [[id, { style, index }]] : []
      })
    })
    return { fits, found }
  })
  // The best style comes last, and so wins in each map.
  const ranked = tried.sort((a, b) => b.fits - a.fits).reverse()
  return pages.map((_, page) => new Map(ranked.flatMap(({ found }) => found[page] ?? [])))
}
