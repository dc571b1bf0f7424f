// A book's contents beside each page, and the links to the pages before and after it.
import { type ContentsItem, contentsItems, escapeHtml, type SiteIndex, SiteView, withNumber } from '#core'

/** The id of the element that holds the contents. */
export const CONTENTS_ID = '_markmoor-contents'

/** What stands around a page of a book, as HTML. */
export interface Surroundings {
  contents: string
  neighbours: string
}

/** A page, an address or a caption in the contents. */
export interface Entry {
  text: string
  path?: string | undefined
  url?: string | undefined
  children: Entry[]
}

/** The navigation of a site whose pages have toctrees. */
export class Navigation {
  /** The root page's title. */
  readonly title: string
  /** The lists of the root page. */
  readonly groups: { caption: string | undefined; entries: Entry[] }[]
  /** The pages in reading order, each with those above it. */
  private readonly order = new Map<string, { text: string; trail: string[] }>()

  constructor(
    index: SiteIndex,
    readonly root: string,
  ) {
    const site = new SiteView(index, `${index.folder}/${root}`)
    const { title, book, toctrees = [] } = site.pageAt(root) ?? {}
    this.title = withNumber(book?.number, title || index.folder)
    this.order.set(root, { text: this.title, trail: [] })
    const entryOf = ({ text, href = '', path, children }: ContentsItem, trail: string[]): Entry[] => {
      if (path === undefined) {
        if (/^[a-z][a-z\d+.-]*:/i.test(href))
          return /^(?:https?|mailto):/i.test(href) ? [{ text, url: href, children: [] }] : []
        return children().flatMap((child) => entryOf(child, trail))
      }
      if (this.order.has(path)) return [{ text, path, children: [] }]
      this.order.set(path, { text, trail })
      return [{ text, path, children: children().flatMap((child) => entryOf(child, [...trail, path])) }]
    }
    this.groups = toctrees.map(({ caption, entries }) => ({
      caption,
      entries: contentsItems(site, entries, { titlesonly: true, includehidden: true }).flatMap((item) =>
        entryOf(item, []),
      ),
    }))
  }

  /** The navigation on the page at `path`. Only the branches that lead to that page are open. */
  around(path: string, hrefOf: (path: string) => string): Surroundings {
    const open = [...(this.order.get(path)?.trail ?? []), path]
    const link = ({ text, path: to, url = '' }: Omit<Entry, 'children'>, attribute = '') =>
      `<a href="${escapeHtml(to === undefined ? url : hrefOf(to))}"${to === path ? ' aria-current="page"' : attribute}>${escapeHtml(text)}</a>`
    const list = (entries: readonly Entry[]): string => {
      const items = entries.map(
        (entry) =>
          `<li>${link(entry)}${entry.path !== undefined && open.includes(entry.path) ? list(entry.children) : ''}</li>\n`,
      )
      return items.length > 0 ? `<ul>\n${items.join('')}</ul>\n` : ''
    }
    const pages = [...this.order].map(([each, { text }]) => ({ path: each, text }))
    const groups = this.groups.map(
      ({ caption, entries }) => (caption ? `<p>${escapeHtml(caption)}</p>\n` : '') + list(entries),
    )
    const at = pages.findIndex((each) => each.path === path)
    const [previous, next] = at < 0 ? [] : [pages[at - 1], pages[at + 1]]
    const neighbours =
      (previous ? link(previous, ' rel="prev"') : '') + (next ? link(next, ' rel="next"') : '')
    return {
      contents: `<nav class="book-contents" id="${CONTENTS_ID}" popover aria-label="Book">\n<p>${link(pages[0] ?? { text: '' })}</p>\n${groups.join('')}</nav>\n`,
      neighbours:
        neighbours && `<nav class="book-neighbours" aria-label="Previous and next">${neighbours}</nav>\n`,
    }
  }
}

/** The page from which a site's toctrees start: the one given, or else the highest that has one and is in none. */
export function rootOf({ pages }: SiteIndex, given: string | undefined): string | undefined {
  if (given !== undefined && Object.hasOwn(pages, given) && pages[given]?.toctrees) return given
  const entries = Object.values(pages).flatMap(({ toctrees = [] }) =>
    toctrees.flatMap((list) => list.entries),
  )
  const listed = new Set(entries.map(({ path, self }) => !self && path))
  const rank = (path: string) => path.split('/').length * 2 - Number(/(?:^|\/)index\.\w+$/.test(path))
  return Object.keys(pages)
    .filter((path) => pages[path]?.toctrees && !listed.has(path))
    .sort((a, b) => rank(a) - rank(b))[0]
}
