import {
  type BlockRule,
  contentsList,
  type Directive,
  defineDirective,
  h,
  internals,
  navigationName,
  pageOutline,
  pending,
  singleLine,
} from '#core'

/** The name of the marker's directive. With its space, no page can call it by name. */
export const TOC_DIRECTIVE = 'toc marker'

/** `[[toc]]` or `[TOC]` on a line of its own. */
export const tocMarker: BlockRule = {
  starts: '[',
  hint: /\[(?:toc|TOC|Toc)\]/,
  standsAlone: true,
  open(line) {
    const argument = /^(\[\[(?:toc|TOC|Toc)\]\]|\[TOC\])[ \t]*$/.exec(line)?.[1]
    return argument ? singleLine({ name: TOC_DIRECTIVE, spelling: 'marker', argument }) : undefined
  },
}

/** The table of contents that a marker stands for. */
export const tocDirective: Directive = defineDirective({
  arguments: { required: 1 },
  substitute: false,
  run({ args: [marker] }, context) {
    const { page } = internals(context)
    if (marker === '[TOC]' && page.host.linkDefinition('TOC') !== undefined) {
      return h('p', {}, context.parseInline(marker))
    }
    const name = navigationName(page, page.settings.titles.contents ?? 'Contents')
    return pending(() => {
      const list = contentsList(pageOutline(page))
      return list && h('nav', { class: 'table-of-contents', 'aria-label': name }, list)
    })
  },
})
