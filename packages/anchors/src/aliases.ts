import { headingText, type Page, planIds, type Section } from '#core'
import { createSlugger } from '#slug'

/** Gives headings the ids that other styles would have given them too, so that old links keep working. */
export function addAliases(page: Page, sections: readonly Section[]): void {
  const { ids, settings } = page
  for (const style of settings.aliases) {
    const slugger = createSlugger({ style, prefix: ids.slugger.prefix })
    for (const section of page.sections) if (section.hasCustomId && section.id) slugger.reserve(section.id)
    const plan = slugger.reader.unnamed && planIds(page, slugger.style)
    for (const section of sections) {
      const id =
        plan?.headings.get(section.heading) ??
        slugger.slug(headingText(page, section.heading, slugger.reader))
      const owner = ids.records.get(id)
      if (id === slugger.prefix || id === '' || owner?.subject === section) continue
      if (!owner && ids.slugger.reserve(id))
        section.addId(ids.add(id, 'alias', section, section.heading.place))
      else {
        const message = `Old links to "#${id}" meant this heading, but that id now belongs to something else.`
        page.messages.add(section.heading.place, 'alias-conflict', message, 'warning')
      }
    }
  }
}
