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
  pageOf,
  recordRawIds,
  rule,
  shape,
} from '#core'
import { addAliases } from './aliases.js'
import { generateIds } from './generate.js'
import { anchorDefaults } from './options.js'
import { addPermalinks } from './permalinks.js'
import { TOC_MARKER, tocMarker, tocReader } from './toc.js'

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
    permalink: (value, name) =>
      (isRecord(value) ? permalinkLook : oneOf(...PLACEMENTS, true, false))(value, name),
  },
  setup(_, settings) {
    const labels = labelParts(settings)
    return {
      directives: { ...labels.directives, [TOC_MARKER]: tocMarker },
      rules: [...labels.rules, ...(settings.toc.marker ? [rule.block(tocReader)] : [])],
      identify(_, context) {
        const page = pageOf(context)
        const generated = generateIds(page)
        recordRawIds(page)
        addAliases(page, generated)
        addPermalinks(page)
      },
    }
  },
})()
