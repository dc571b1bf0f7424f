// Makes a book of an index: each page gets its toctrees, and the numbers that they give it.
import {
  type Anchor,
  type BookNumbers,
  type IndexedPage,
  type SiteIndex,
  SiteView,
  type Toctree,
  titleHeading,
  toctreeEntries,
} from '#core'
import { type NumberingRules, numberBook, type Step } from './numbering.js'
import type { Outline } from './outline.js'

/** A page of an index, with what a book needs to know of it. */
export interface Leaf {
  outline: Outline
  /** Its anchors when it is read again with some numbers. */
  reread?(numbers: BookNumbers): Anchor[]
}

/** Adds `toctrees` and `book` to the pages of an index. `root` is the path of the first page, if that is known. */
export function bindBook(
  index: SiteIndex,
  leaves: ReadonlyMap<string, Leaf>,
  root: string | undefined,
  rules: NumberingRules,
): void {
  if (![...leaves.values()].some(({ outline }) => outline.items.some(({ kind }) => kind === 'toctree')))
    return
  const steps = new Map([...leaves].map(([path, { outline }]) => [path, stepsOf(index, path, outline)]))
  const listed = new Set(
    [...steps.values()].flat().flatMap((step) => (step.kind === 'toctree' ? step.paths : [])),
  )
  const paths = [...steps.keys()]
  const roots = [
    ...(root === undefined ? [] : [root]),
    ...paths.filter((path) => !listed.has(path)),
    ...paths,
  ]
  for (const [path, { outline }] of leaves) if (outline.isChapter) steps.delete(path)
  for (const [path, book] of numberBook(steps, roots, rules)) {
    const page = index.pages[path] as IndexedPage
    page.anchors = renumbered(page.anchors, leaves.get(path) as Leaf, book)
    page.book = book
  }
  // Lookups remember the anchors of the `pages` that they have seen.
  index.pages = { ...index.pages }
}

/** Finds the pages that a page's lists name, and writes those lists into the index. */
function stepsOf(index: SiteIndex, path: string, { items }: Outline): Step[] {
  const page = index.pages[path] as IndexedPage
  const title = titleHeading(page)
  let place: Pick<Toctree, 'under' | 'last'> = {}
  let top: Pick<Anchor, 'id' | 'level'> | undefined = title
  return items.map((item): Step => {
    if (item.kind === 'counted') return item
    if (item.kind === 'end') {
      place = { ...(top && { under: top.id }), last: true }
      return item
    }
    if (item.kind === 'heading') {
      const { id, level } = item
      if (id !== undefined) place = { under: id }
      if (id !== undefined && level <= (top?.level ?? 0)) top = { id, level }
      return { ...item, isTitle: title !== undefined && item.id === title.id }
    }
    const { caption, hidden, numbered = 0, style = 'numerical', lowerStyles = [], restarts } = item.list
    const entries = toctreeEntries(new SiteView(index, `${index.folder}/${path}`), item.list)
    const list: Toctree = {
      ...place,
      ...(caption && { caption }),
      ...(hidden && { hidden }),
      entries,
    }
    page.toctrees = [...(page.toctrees ?? []), list]
    return {
      kind: 'toctree',
      numbered,
      styles: [style, ...lowerStyles],
      restarts,
      paths: entries.flatMap((each) => (each.self ? [] : (each.path ?? []))),
    }
  })
}

function renumbered(anchors: readonly Anchor[], { outline, reread }: Leaf, book: BookNumbers): Anchor[] {
  const sections = new Map(book.sections)
  const left = new Map(
    Object.entries(book.targets).map(([sequence, numbers]) => [sequence, numbers.values()]),
  )
  const targets = new Map(
    outline.items.flatMap((item) => {
      if (item.kind !== 'counted') return []
      const number = left.get(item.sequence)?.next().value
      return item.ids.map((id) => [id, number] as const)
    }),
  )
  // Only the page's features know how a number such as `2a` follows from another.
  const isDerived = ({ id, number, level }: Anchor) => number && level === undefined && !targets.has(id)
  if (reread && anchors.some(isDerived)) return reread(book)
  let section: string | undefined
  return anchors.map((anchor) => {
    // A heading's further ids follow its own.
    if (anchor.kind === 'heading') section = sections.get(anchor.id)
    if (anchor.level !== undefined && section) return { ...anchor, number: section, sequence: 'section' }
    const number = targets.get(anchor.id)
    return number === undefined ? anchor : { ...anchor, number }
  })
}
