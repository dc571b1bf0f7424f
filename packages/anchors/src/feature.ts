import {
  aLevel,
  aString,
  aStyle,
  defineFeature,
  type Feature,
  falseOr,
  isRecord,
  labelParts,
  listOf,
  oneOf,
  type PluginParts,
  shape,
  wholeNumber,
} from '#core'
import { addAliases } from './aliases.js'
import { reportBrokenLinks, reportIfBroken } from './broken-links.js'
import { generateIds } from './generate.js'
import { anchorDefaults } from './options.js'
import { addPermalinks } from './permalinks.js'
import { gatherRawHtml, recordRawIds, writeRawHtml } from './raw-html.js'
import { TOC_MARKER, tocMarker, tocRule } from './toc.js'

const PLACEMENTS = ['after', 'before', 'wrap', 'beside']
const permalinkLook = shape({
  placement: oneOf(...PLACEMENTS),
  symbol: aString,
  class: aString,
  label: aString,
})

/** Heading ids, labels, permalinks, the table of contents, and the check of in-page links. */
export const anchors: Feature = defineFeature({
  name: 'anchors',
  defaults: anchorDefaults,
  checks: {
    namespaceBelow: falseOr(aLevel),
    aliases: listOf(aStyle),
    levels: listOf(aLevel),
    idSyntax: listOf(oneOf('braces', 'comment', 'parens')),
    permalink: (value, name) =>
      (isRecord(value) ? permalinkLook : oneOf(...PLACEMENTS, true, false))(value, name),
    headingOffset: wholeNumber(-5, 5),
  },
  setup({ idSyntax, headingOffset }, settings): PluginParts {
    const labels = labelParts(settings)
    return {
      headings: { idSyntax, headingOffset },
      markers: { ...labels.markers, [TOC_MARKER]: tocMarker },
      blockRules: [...labels.blockRules, ...(settings.toc.marker ? [tocRule] : [])],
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
  },
})()
