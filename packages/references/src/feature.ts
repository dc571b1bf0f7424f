import { defineFeature, type Feature, labelParts, type PluginParts } from '#core'
import { docRole } from './doc.js'
import { resolveLink } from './markdown-links.js'
import { NAMED_LINK, namedLinkRole, namedLinkRule } from './named-link.js'
import { numrefRole, refRole } from './ref.js'
import { numberSections, sectnum } from './sectnum.js'
import { targetRole } from './target.js'
import { toctree } from './toctree.js'

/** Labels and the references to them, on the page and across the site, and section numbers. */
export const references: Feature = defineFeature({
  name: 'references',
  setup: (_, settings): PluginParts => ({
    ...labelParts(settings),
    roles: {
      ref: refRole,
      numref: numrefRole,
      target: targetRole,
      doc: docRole,
      [NAMED_LINK]: namedLinkRole,
    },
    directives: { sectnum, toctree },
    inlineRules: settings.syntax.includes('rst') ? [namedLinkRule] : [],
    number: numberSections,
    resolveLink,
  }),
})()
