import {
  bookNumbers,
  type Directive,
  defineDirective,
  h,
  option,
  ownChapter,
  type Page,
  positionsOf,
  type Section,
  topSections,
  withNumber,
} from '#core'

interface Scheme {
  depth?: number
  start?: number
  prefix?: string
  suffix?: string
  chapter?: string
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
    chapter(text) {
      if (!/^[\p{L}\p{N}.]+$/u.test(text)) throw new Error('expected a number or a letter, such as 3 or A')
      return text
    },
  },
  run({ options }, context) {
    const { chapter, start = 1 } = options
    context.state(request).scheme = options
    if (chapter === undefined) return undefined
    context.state(ownChapter).pathOf = (section) => {
      const [first, ...others] = positionsOf(section).slice(context.state(hasTitle) ? 1 : 0)
      return first === undefined ? [chapter] : [chapter, first + start - 1, ...others]
    }
    return undefined
  },
})

/** As in docutils, a lone heading above all others is the page's title. Targets ask before all sections are known. */
function hasTitle({ landmarks, syntax }: Page): boolean {
  const levels = landmarks.flatMap((each) =>
    each.kind === 'heading'
      ? each.level + syntax.headingOffset + (each.element ? 0 : each.place.source.headingOffset)
      : [],
  )
  return levels.findLastIndex((level) => level <= 1) === 0
}

/** Puts numbers before the headings. Their ids are made by now, so they do not move. */
export function numberSections(page: Page): void {
  const book = new Map(bookNumbers(page)?.sections)
  const { scheme } = page.state(request)
  if (book.size > 0) {
    for (const section of page.sections) {
      const number = book.get(section.id ?? '')
      if (number !== undefined) setNumber(section, number, withNumber(number, ''))
    }
  } else if (scheme) numberByScheme(page, scheme)
}

function numberByScheme(page: Page, scheme: Scheme): void {
  const { depth = Infinity, start = 1, prefix = '', suffix = '', chapter } = scheme
  const show = (section: Section, path: (number | string)[]) => {
    const number = (chapter === undefined ? path : [chapter, ...path]).join('.')
    setNumber(section, number, `${prefix}${number}${suffix} `)
  }
  const number = (sections: readonly Section[], above: number[]) => {
    for (const [index, section] of sections.entries()) {
      const path = [...above, index + (above.length === 0 ? start : 1)]
      show(section, path)
      if (path.length < depth) number(section.children, path)
    }
  }
  const top = topSections(page)
  const title = page.state(hasTitle) ? top[0] : undefined
  if (title && chapter !== undefined) show(title, [])
  number(title?.children ?? top, [])
}

function setNumber(section: Section, number: string, shown: string): void {
  section.number = number
  section.sequence = 'section'
  section.lead = h('span', { class: 'sectnum' }, shown)
}
