import {
  type BlockReader,
  contentsList,
  type Directive,
  defineDirective,
  excerptSource,
  h,
  navigationName,
  pageOf,
  pending,
  placeOf,
  singleLine,
  topSections,
  withinTocLevels,
} from '#core'

/** The name of the marker. With its space, no page can call it by name. */
export const TOC_MARKER = 'toc marker'

/** `[[toc]]` or `[TOC]` on a line of its own. */
export const tocReader: BlockReader = {
  starts: '[',
  hint: /\[(?:toc|TOC|Toc)\]/,
  standsAlone: true,
  open(line) {
    const argument = /^(\[\[(?:toc|TOC|Toc)\]\]|\[TOC\])[ \t]*$/.exec(line)?.[1]
    return argument ? singleLine({ name: TOC_MARKER, spelling: 'marker', argument }) : undefined
  },
}

/** The table of contents that `[[toc]]` stands for. */
export const tocMarker: Directive = defineDirective({
  arguments: { required: 1 },
  substitute: false,
  run({ args: [argument] }, context) {
    const page = pageOf(context)
    const { host, settings } = page
    if (argument === '[TOC]' && host.linkDefinition('TOC') !== undefined)
      return h('p', {}, host.parseInline(argument, excerptSource(placeOf(context), 0)))
    const name = navigationName(page, settings.titles.contents ?? 'Contents')
    return pending(() => {
      const list = contentsList(topSections(page), withinTocLevels(page))
      return list && h('nav', { class: 'table-of-contents', 'aria-label': name }, list)
    })
  },
})
