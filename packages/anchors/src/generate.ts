import { headingText, type Page, type Section } from '#core'
import { fallbackId } from '#ids'

/** Gives each heading its generated id, unless it has a custom one. Returns the headings that were given one. */
export function generateIds(page: Page): Section[] {
  const { ids, settings } = page
  const { slugger } = ids
  const sections = page.sections.filter(
    ({ hasCustomId, level }) => !hasCustomId && settings.levels.includes(level),
  )
  const add = (section: Section, id: string) =>
    section.addId(ids.add(id, 'heading', section, section.heading.place))
  const withEmptySlug: Section[] = []
  // Planned ids come first, so that no other heading takes one.
  const planned = settings.namespaceBelow === false ? ids.plan?.headings : undefined
  for (const section of planned ? sections : []) {
    const id = planned?.get(section.heading)
    if (id !== undefined) add(section, slugger.unique(id))
  }
  for (const section of sections) {
    if (planned?.has(section.heading)) continue
    const text = headingText(page, section.heading, page.syntax.headingReader)
    const parentId = namespaceOf(section, settings.namespaceBelow)
    // A label that spells the generated id is that id, and no repeat of it.
    if (section.ids.length > 0 && parentId === undefined && hasId(section, slugger.peek(text))) continue
    const id = slugger.slug(text, parentId)
    if (id !== '') add(section, id)
    else if (section.ids.length === 0) withEmptySlug.push(section)
  }
  for (const section of withEmptySlug) add(section, fallbackId(slugger))
  return sections
}

function hasId(section: Section, id: string): boolean {
  return section.ids.some((record) => record.id === id)
}

function namespaceOf(section: Section, below: number | false): string | undefined {
  return below !== false && section.level > below ? section.parent?.id : undefined
}
