import { type Feature, targetDirective } from '#core'
import { addAliases } from './aliases.js'
import { reportBrokenLinks, reportIfBroken } from './broken-links.js'
import { generateIds } from './generate.js'
import { addPermalinks } from './permalinks.js'
import { gatherRawHtml, recordRawIds, writeRawHtml } from './raw-html.js'
import { TOC_DIRECTIVE, tocDirective, tocMarker } from './toc.js'

/** Heading ids, labels, permalinks, the table of contents, and the check of in-page links. */
export const anchors: Feature = {
  ownsHeadings: true,
  directives: { target: targetDirective, [TOC_DIRECTIVE]: tocDirective },
  blockRules: ({ toc }) => (toc.marker ? [tocMarker] : []),
  gather: gatherRawHtml,
  identify(page) {
    const generated = generateIds(page)
    recordRawIds(page)
    addAliases(page, generated)
    addPermalinks(page)
  },
  filledAddress: reportIfBroken,
  finish(page) {
    reportBrokenLinks(page)
    writeRawHtml(page)
  },
}
