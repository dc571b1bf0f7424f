import { h } from '../nodes/build.js'
import type { Element } from '../nodes/nodes.js'
import { fragmentOf } from '../text/urls.js'
import type { Page } from './page.js'
import type { Section } from './sections.js'

/** A heading that a table of contents lists, with those listed below it. */
export interface Listed {
  section: Section
  id: string
  children: Listed[]
}

/** The headings that have no heading above them. */
export function topSections(page: Page): Section[] {
  return page.sections.filter((section) => !section.parent)
}

/** The outline below `sections`. A heading that is unlisted, has no id or fails `keeps` gives way to its children. */
export function outline(
  sections: readonly Section[],
  keeps: (section: Section, depth: number) => boolean,
  depth = 1,
  listed: Listed[] = [],
): Listed[] {
  for (const section of sections) {
    const id = keeps(section, depth) && !section.isUnlisted ? section.id : undefined
    const children = outline(section.children, keeps, depth + 1, id === undefined ? listed : [])
    if (id !== undefined) listed.push({ section, id, children })
  }
  return listed
}

/** The outline within the levels of the `toc` option. */
export function pageOutline(page: Page): Listed[] {
  const { minLevel, maxLevel } = page.settings.toc
  return outline(topSections(page), ({ level }) => level >= minLevel && level <= maxLevel)
}

/** An outline as nested lists of links. */
export function contentsList(entries: readonly Listed[]): Element | undefined {
  if (entries.length === 0) return undefined
  const items = entries.map(({ section, id, children }) => {
    const link = h('a', { href: fragmentOf(id) }, section.lead, section.tocLabel ?? section.title.asTitle())
    return h('li', {}, link, contentsList(children))
  })
  return h('ul', {}, items)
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
