import { splitAngleBrackets } from '../define/title-and-target.js'
import type { Pending } from '../nodes/nodes.js'
import type { Anchor, IndexedPage, Toctree, ToctreeEntry } from '../results.js'
import type { SiteView } from './site-view.js'

/** More levels than any book has. It stands for infinity, which JSON lacks. */
export const ALL_LEVELS = 999

/** A list of other pages, as its author wrote it. */
export interface WrittenToctree extends Pick<Toctree, 'caption' | 'hidden'> {
  lines: readonly string[]
  /** The way from the page to the file that holds the list. */
  folder: string
  glob?: boolean | undefined
  reversed?: boolean | undefined
  /** How many levels it numbers. */
  numbered?: number | undefined
  /** How it writes its chapters' numbers. Appendices have `alphaupper`. @default 'numerical' */
  style?: string | undefined
  /** The styles of the levels below its chapters. */
  lowerStyles?: readonly string[]
  /** Whether its chapters count from the start again. The default is the book's. */
  restarts?: boolean | undefined
}

/** A page's lists of other pages, by the node that stands where each is written. Pass it to `page.state`. */
export const writtenToctrees = (): Map<Pending, WrittenToctree> => new Map()

/** What the lines of a list name. A line that names nothing gives `onMissing` its index, and has only a title. */
export function toctreeEntries(
  site: SiteView | undefined,
  { lines, folder, glob, reversed }: WrittenToctree,
  onMissing?: (name: string, line: number, isPattern: boolean) => void,
): ToctreeEntry[] {
  const listed = new Set([site?.path])
  const entries = lines.flatMap((line, index): ToctreeEntry[] => {
    const { title, target } = splitAngleBrackets(line)
    const titled = title ? { title } : {}
    if (!target) return []
    if (/^(?:[a-z][a-z\d+.-]*:\/\/|mailto:)/i.test(target)) return [{ ...titled, url: target }]
    const isPattern = Boolean(site && glob && !title && /[*?[]/.test(target))
    const isSelf = target === 'self'
    const paths = isPattern
      ? (site?.pagesFitting(target, folder) ?? [])
      : [site?.findPage(isSelf ? `/${site.path}` : target, folder) ?? []].flat()
    if (paths.length === 0) {
      onMissing?.(target, index, isPattern)
      return isPattern ? [] : [{ title: title || target }]
    }
    const kept = paths.filter((path) => !(isPattern && listed.has(path)))
    for (const path of kept) listed.add(path)
    return kept.map((path) => ({ ...titled, path, ...(isSelf && { self: true }) }))
  })
  return reversed ? entries.toReversed() : entries
}

/** The heading that is a page's title. A page whose front matter has the title may have none. */
export function titleHeading({ anchors, title }: IndexedPage): Anchor | undefined {
  const first = anchors.find(({ kind }) => kind === 'heading')
  return first?.level === 1 || first?.text === title ? first : undefined
}

/** An item of a table of contents across pages. Its children are made on demand, since lists may repeat pages. */
export interface ContentsItem {
  /** With its number in front. */
  text: string
  href?: string | undefined
  /** The page that it stands for. */
  path?: string
  children(): ContentsItem[]
}

/** Which items a table of contents takes from its pages. */
export interface ContentsChoice {
  titlesonly?: boolean | undefined
  includehidden?: boolean | undefined
}

/** Some entries as items, each with its page's headings and lists below it. `above` are the pages that led here. */
export function contentsItems(
  site: SiteView | undefined,
  entries: readonly ToctreeEntry[],
  choice: ContentsChoice,
  above: readonly (string | undefined)[] = [site?.path],
): ContentsItem[] {
  return entries.flatMap(({ path = '', url, title, self }) => {
    const page = site?.pageAt(path)
    if (!site || !page) return { text: title ?? url ?? path, href: url, children: () => [] }
    const name = title ?? (page.title || path)
    const href = site.hrefOf(path)
    if (self || above.includes(path)) return { text: name, href, children: () => [] }

    const listsUnder = (id: string | undefined, isLast?: true) =>
      (page.toctrees ?? [])
        .filter(
          ({ under, last, hidden }) => under === id && last === isLast && (!hidden || choice.includehidden),
        )
        .flatMap((list) => contentsItems(site, list.entries, choice, [...above, path]))
    const below = ({ anchor, children }: Branch): ContentsItem[] => [
      ...listsUnder(anchor?.id),
      ...children.flatMap((child) => (choice.titlesonly ? below(child) : itemOf(child))),
      ...listsUnder(anchor?.id, true),
    ]
    const itemOf = (branch: Branch): ContentsItem => {
      const { id = '', text = id } = branch.anchor ?? {}
      const number = page.book?.sections.find(([each]) => each === id)?.[1]
      return { text: withNumber(number, text), href: site.hrefOf(path, id), children: () => below(branch) }
    }
    const tree = headingTree(page)
    const [first, ...others] = titleHeading(page) ? tree.children : []
    const children = () => (first ? [...listsUnder(undefined), ...below(first)] : below(tree))
    return [{ text: withNumber(page.book?.number, name), href, path, children }, ...others.map(itemOf)]
  })
}

/** A title as a book shows it: `2.1. Tides`. */
export function withNumber(number: string | undefined, title: string): string {
  return number === undefined ? title : `${number}. ${title}`
}

interface Branch {
  anchor?: Anchor
  children: Branch[]
}

function headingTree({ anchors }: IndexedPage): Branch {
  const top: Branch = { children: [] }
  const open: Branch[] = []
  for (const anchor of anchors.filter(({ kind }) => kind === 'heading')) {
    while ((open.at(-1)?.anchor?.level ?? 0) >= (anchor.level ?? 1)) open.pop()
    const branch = { anchor, children: [] }
    const { children } = open.at(-1) ?? top
    children.push(branch)
    open.push(branch)
  }
  return top
}
