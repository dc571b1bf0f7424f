import { defineFeature, type Feature, labelParts, pageOf, rule } from '#core'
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
  setup(_, settings) {
    const labels = labelParts(settings)
    return {
      roles: {
        ref: refRole,
        numref: numrefRole,
        target: targetRole,
        doc: docRole,
        [NAMED_LINK]: namedLinkRole,
      },
      directives: { ...labels.directives, sectnum, toctree },
      rules: [...labels.rules, ...(settings.syntax.includes('rst') ? [rule.inline(namedLinkRule)] : [])],
      identify: (_, context) => numberSections(pageOf(context)),
      link: (link, finished, context) => resolveLink(pageOf(context), link, finished),
    }
  },
})()
