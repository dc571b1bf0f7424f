import { type Directive, defineDirective, h, option, type Page, type Section, topSections } from '#core'

interface Scheme {
  depth?: number
  start?: number
  prefix?: string
  suffix?: string
}

const request = (): { scheme?: Scheme } => ({})

/** Asks for the page's sections to be numbered, wherever it stands. */
export const sectnum: Directive = defineDirective({
  aliases: ['section-numbering'],
  options: {
    depth: option.nonNegativeInteger,
    start: option.integer,
    prefix: option.string,
    suffix: option.string,
  },
  run({ options }, context) {
    context.state(request).scheme = options
    return undefined
  },
})

/** Puts numbers before the headings. Their ids are made by now, so they do not move. */
export function numberSections(page: Page): void {
  const { scheme } = page.state(request)
  if (!scheme) return
  const { depth = Number.POSITIVE_INFINITY, start = 1, prefix = '', suffix = '' } = scheme
  const number = (sections: readonly Section[], above: number[]) => {
    for (const [index, section] of sections.entries()) {
      const path = [...above, index + (above.length === 0 ? start : 1)]
      section.number = path.join('.')
      section.sequence = 'section'
      section.lead = h('span', { class: 'sectnum' }, `${prefix}${section.number}${suffix} `)
      if (path.length < depth) number(section.children, path)
    }
  }
  const top = topSections(page)
  // As in docutils, a lone heading above all others is the page's title, and no section.
  const title = top.length === 1 && top[0]?.heading.level === 1 ? top[0] : undefined
  number(title?.children ?? top, [])
}
