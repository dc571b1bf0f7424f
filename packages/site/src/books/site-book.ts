// The book of a site's pages, by the rules of their generator if it has any.
import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Anchor, BookNumbers, IndexedPage, SiteIndex } from '#core'
import { ancestors, isInside, isPage } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { type Scan, scanPage } from '../pages/scan.js'
import type { Project } from '../project/project.js'
import { bindBook, type Leaf } from './bind.js'
import type { Outline } from './outline.js'
import type { BookRules } from './rules.js'

/** What a book needs of a site. */
interface SitePages {
  readonly project: Project
  readonly folder: string
  readonly files: readonly string[]
  readonly scans: readonly Scan[]
  pathOf(file: string): string
}

/** An index that follows edits is made often, of the same scans. */
const rereadScans = new WeakMap<Scan, { key: string; anchors: Anchor[] }>()

/** The rules of the book that a site is, if a generator gives any. */
export function bookRulesOf({ files, project }: SitePages): BookRules | undefined {
  const rules = files.flatMap((file) => project.generatorOf(file).site.book ?? [])
  return rules[0]
}

/** Makes a book of a site's index, and adds the pages that are not Markdown. */
export function addBook(site: SitePages, index: SiteIndex, ownUrl?: (path: string) => string): void {
  const rules = bookRulesOf(site)
  const leaves = new Map<string, Leaf>()
  const withListed = (file: string, outline: Outline): Outline => {
    const lists = (rules?.toctrees.get(file) ?? []).map((list) => ({ kind: 'toctree' as const, list }))
    if (lists.length === 0) return outline
    return { ...outline, items: [...outline.items, { kind: 'end' }, ...lists] }
  }
  for (const scan of site.scans) {
    const path = site.pathOf(scan.file)
    const page = index.pages[path]
    if (!page) continue
    const reread = (book: BookNumbers) => anchorsWith(site, scan, { ...page, book })
    leaves.set(path, { outline: withListed(scan.file, scan.outline), reread })
  }
  for (const { file, outline, ...page } of rules?.otherPages() ?? []) {
    const path = site.pathOf(file)
    if (!isInside(site.folder, file)) continue
    index.pages[path] = { ...page, url: ownUrl?.(path) ?? page.url }
    leaves.set(path, { outline: withListed(file, outline) })
  }
  bindBook(index, leaves, rules?.root && site.pathOf(rules.root), {
    continuesChapters: false,
    countsThroughout: false,
    countedByPage: [],
    ...rules,
    depth: site.project.config.numberWithin || (rules?.depth ?? 1),
  })
}

function anchorsWith(site: SitePages, scan: Scan, page: IndexedPage): Anchor[] {
  const key = JSON.stringify(page.book)
  const known = rereadScans.get(scan)
  if (known?.key === key) return known.anchors
  const pages = { [site.pathOf(scan.file)]: page }
  const generator = site.project.generatorOf(scan.file)
  const parser = generator.parserWith({ version: 1, folder: '', pages })
  const { anchors } = scanPage(parser, scan.file, generator.site)
  rereadScans.set(scan, { key, anchors })
  return anchors
}

/** Whether a page may have numbers from a book. It looks only beside and above the page, and parses nothing. */
export function mayBeInBook({ folder, project }: SitePages, file: string): boolean {
  if (project.generatorOf(file).site.book) return true
  return ancestors(dirname(file))
    .filter((each) => isInside(folder, each))
    .flatMap((each) =>
      readdirSync(each)
        .filter(isPage)
        .map((name) => join(each, name)),
    )
    .some((page) => textOf(page)?.includes('toctree'))
}
