// sphinx.ext.autosectionlabel makes a label of each section's title.
import { h, pending, type Role, type SiteIndex, splitTitle, textOf } from '#markmoor'
import { withPlainPunctuation } from './punctuation.js'

/** The extension's settings. */
export interface SectionLabels {
  /** Whether a label starts with its page's name and a colon. */
  hasPrefix: boolean
  /** The deepest level that has labels. */
  depth: number
}

type Sections = Map<string, { path: string; id: string; text: string }>

/** The same role, which also finds a section of any page by its title. */
export function findingSections(ref: Role, settings: SectionLabels): Role {
  const known = new WeakMap<SiteIndex['pages'], Sections>()
  return {
    ...ref,
    run(input, context) {
      const pages = context.settings.site?.pages ?? {}
      if (!known.has(pages)) known.set(pages, sectionsOf(pages, settings))
      const { title, target } = splitTitle(input, context)
      const section = known.get(pages)?.get(keyOf(target))
      if (!section) return ref.run(input, context)
      return pending(
        (page) => {
          if (page.find(target, 'label')) return ref.run(input, context)
          return h('a', { href: page.hrefOf(section.path, section.id) }, title ?? section.text)
        },
        textOf(title ?? target),
      )
    },
  }
}

/** As in Sphinx, the last of several sections with one title has the label. */
function sectionsOf(pages: SiteIndex['pages'], { hasPrefix, depth }: SectionLabels): Sections {
  const sections: Sections = new Map()
  for (const path of Object.keys(pages).sort()) {
    const prefix = hasPrefix ? `${path.replace(/\.\w+$/, '')}:` : ''
    for (const { kind, level = 1, id, text = '' } of pages[path]?.anchors ?? [])
      if (kind === 'heading' && level <= depth) sections.set(keyOf(prefix + text), { path, id, text })
  }
  return sections
}

function keyOf(name: string): string {
  return withPlainPunctuation(name).toLowerCase().replace(/\s+/g, ' ').trim()
}
