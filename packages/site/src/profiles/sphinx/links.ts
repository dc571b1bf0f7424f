// With `myst_heading_anchors`, a link may name a heading by a slug like GitHub's. The built link has Sphinx's id.
import { posix } from 'node:path'
import {
  type Anchor,
  decodePercents,
  type FeatureParts,
  fragmentOf,
  isRelativeUrl,
  type Page,
  pageOf,
  placeOf,
  siteView,
} from '#core'

type Heading = Pick<Anchor, 'level' | 'text'> & { id?: string | undefined }

/** The id for each slug of some headings, down to the level `depth`. */
export function idsBySlug(headings: readonly Heading[], depth: number): Map<string, string> {
  const ids = new Map<string, string>()
  for (const { id = '', level = 1, text = '' } of headings) {
    if (level > depth) continue
    const base = text
      .trim()
      .toLowerCase()
      .replaceAll(' ', '-')
      .replace(/[^\p{L}\p{N}_-]/gu, '')
    let slug = base
    for (let count = 1; ids.has(slug); count++) slug = `${base}-${count}`
    ids.set(slug, id)
  }
  return ids
}

/** Leads links that name a slug to the heading's id, and keeps a label in an included file a label. */
export function mystLinks(depth: number): FeatureParts {
  const ownIds = (page: Page) =>
    idsBySlug(
      page.sections.map(({ id, level, title }) => ({ id, level, text: title.text() })),
      depth,
    )
  return {
    link(link, _, context) {
      if (link.kind !== 'link' || link.origin !== 'markdown') return
      const page = pageOf(context)
      const [path = '', fragment] = link.url.split('#', 2)
      const slug = decodePercents(fragment ?? '')
      if (path === '') {
        const id = page.state(ownIds).get(slug)
        if (id) link.url = fragmentOf(id)
        return
      }
      const { linkFolder } = placeOf(context).source
      const name = posix.basename(link.url)
      if (linkFolder && /^[\w:-]+$/.test(name) && link.url === posix.join(linkFolder, name)) {
        const isPage = page.state(siteView)?.findPage(link.url) !== undefined
        if (!isPage) link.url = name
      }
      const site = page.state(siteView)
      const found =
        isRelativeUrl(path) || /^\/(?!\/)/.test(path) ? site?.findPage(decodePercents(path)) : undefined
      const other = found === undefined ? undefined : site?.pageAt(found)
      if (!other || fragment === undefined) return
      const id = idsBySlug(
        other.anchors.filter(({ kind }) => kind === 'heading'),
        depth,
      ).get(slug)
      if (id) link.url = path + fragmentOf(id)
    },
  }
}
