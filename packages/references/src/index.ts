import { type Feature, targetDirective } from '#core'
import { docRole } from './doc.js'
import { resolveLink } from './markdown-links.js'
import { NAMED_LINK, namedLinkRole, namedLinkRule } from './named-link.js'
import { numrefRole, refRole } from './ref.js'
import { numberSections, sectnum } from './sectnum.js'
import { targetRole } from './target.js'
import { toctree } from './toctree.js'

/** Labels and the references to them, on the page and across the site, and section numbers. */
export const references: Feature = {
  roles: { ref: refRole, numref: numrefRole, target: targetRole, doc: docRole, [NAMED_LINK]: namedLinkRole },
  directives: { target: targetDirective, sectnum, toctree },
  inlineRules: ({ syntax }) => (syntax.includes('rst') ? [namedLinkRule] : []),
  number: numberSections,
  resolveLink,
}
