import type { Feature } from '#core'
import { amsmathBlock, dollarsBlock } from './block-rules.js'
import { eqRole, TEX_REF, texRefRole } from './eq.js'
import { dollarsRule, texRefRule } from './inline-rules.js'
import { mathDirective, mathRole } from './math.js'
import { completeNumbers } from './targets.js'

/** Math, with numbered equations and the references to them. */
export const equations: Feature = {
  roles: { math: mathRole, eq: eqRole, [TEX_REF]: texRefRole },
  directives: { math: mathDirective },
  blockRules: () => [dollarsBlock, amsmathBlock],
  inlineRules: ({ dollars }) => (dollars ? [texRefRule, dollarsRule] : [texRefRule]),
  number: completeNumbers,
}
