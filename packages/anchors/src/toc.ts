import {
  type BlockRule,
  contentsList,
  excerptSource,
  h,
  type Marker,
  navigationName,
  pending,
  singleLine,
  topSections,
  withinTocLevels,
} from '#core'

/** The name of the marker. With its space, no page can call it by name. */
export const TOC_MARKER = 'toc marker'

/** `[[toc]]` or `[TOC]` on a line of its own. */
export const tocRule: BlockRule = {
  starts: '[',
  hint: /\[(?:toc|TOC|Toc)\]/,
  standsAlone: true,
  open(line) {
    const argument = /^(\[\[(?:toc|TOC|Toc)\]\]|\[TOC\])[ \t]*$/.exec(line)?.[1]
    return argument ? singleLine({ name: TOC_MARKER, spelling: 'marker', argument }) : undefined
  },
}

/** The table of contents that `[[toc]]` stands for. */
export const tocMarker: Marker = {
  expand(page, { call: { argument }, place }) {
    const { host, settings } = page
    if (argument === '[TOC]' && host.linkDefinition('TOC') !== undefined)
      return h('p', {}, host.parseInline(argument, excerptSource(place, 0)))
    const name = navigationName(page, settings.titles.contents ?? 'Contents')
    return pending(() => {
      const list = contentsList(topSections(page), withinTocLevels(page))
      return list && h('nav', { class: 'table-of-contents', 'aria-label': name }, list)
    })
  },
}
