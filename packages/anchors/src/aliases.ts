import type { Page, Section } from '#core'
import { createSlugger } from '#slug'
import { textFor } from './generate.js'

/** Gives headings the ids that other styles would have given them too, so that old links keep working. */
export function addAliases(page: Page, sections: readonly Section[]): void {
  const { ids, settings } = page
  for (const style of settings.aliases) {
    const slugger = createSlugger({ style, prefix: ids.slugger.prefix })
    for (const section of page.sections) if (section.hasCustomId && section.id) slugger.reserve(section.id)
    for (const section of sections) {
      const id = slugger.slug(textFor(section, slugger))
      const owner = ids.records.get(id)
      if (id === slugger.prefix || id === '' || owner?.subject === section) continue
      if (!owner && ids.slugger.reserve(id)) section.addId(ids.add(id, 'alias', section, section.mark.place))
      else {
        const message = `Old links to "#${id}" meant this heading, but that id now belongs to something else.`
        page.messages.add(section.mark.place, 'alias-conflict', message, 'warning')
      }
    }
  }
}
