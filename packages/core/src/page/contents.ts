import { h } from '../nodes/build.js'
import type { Element } from '../nodes/nodes.js'
import { fragmentOf } from '../text/urls.js'
import type { Page } from './page.js'
import type { Section } from './sections.js'

/** Whether a table of contents lists a heading. `depth` is 1 for those that it starts from. */
export type Keeps = (section: Section, depth: number) => boolean

/** The headings that have no heading above them. */
export function topSections(page: Page): Section[] {
  return page.sections.filter((section) => !section.parent)
}

/** The entries for `sections` and all below them. A heading that is unlisted, has no id or fails `keeps` gives way to its children. */
export function outline<Entry>(
  sections: readonly Section[],
  keeps: Keeps,
  entryOf: (section: Section, id: string, children: Entry[]) => Entry,
  depth = 1,
  entries: Entry[] = [],
): Entry[] {
  for (const section of sections) {
    const id = keeps(section, depth) && !section.isUnlisted ? section.id : undefined
    const children = outline(section.children, keeps, entryOf, depth + 1, id === undefined ? entries : [])
    if (id !== undefined) entries.push(entryOf(section, id, children))
  }
  return entries
}

/** Keeps the levels of the `toc` option. */
export function withinTocLevels({ settings: { toc } }: Page): Keeps {
  return ({ level }) => level >= toc.minLevel && level <= toc.maxLevel
}

/** The outline of some sections, as nested lists of links. */
export function contentsList(sections: readonly Section[], keeps: Keeps): Element | undefined {
  const list = (items: Element[]) => (items.length > 0 ? h('ul', {}, items) : undefined)
  return list(
    outline<Element>(sections, keeps, ({ lead, tocLabel, title }, id, children) =>
      h('li', {}, h('a', { href: fragmentOf(id) }, lead, tocLabel ?? title.asTitle()), list(children)),
    ),
  )
}

const navigationNames = () => ({ taken: new Set<string>(), counts: new Map<string, number>() })

/** A name for a `nav` that no other on the page has, so that a screen reader can tell them apart. */
export function navigationName(page: { state<State>(create: () => State): State }, wanted: string): string {
  const { taken, counts } = page.state(navigationNames)
  let [name, count] = [wanted, counts.get(wanted) ?? 1]
  while (taken.has(name.toLowerCase())) name = `${wanted} ${++count}`
  taken.add(name.toLowerCase())
  counts.set(wanted, count)
  return name
}
