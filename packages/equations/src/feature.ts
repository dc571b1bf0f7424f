import { aFunction, aNumberFormat, defineFeature, type Feature, oneOf, type PluginParts } from '#core'
import { amsmathBlock, dollarsBlock } from './block-rules.js'
import { eqRole, TEX_REF, texRefRole } from './eq.js'
import { dollarsRule, texRefRule } from './inline-rules.js'
import { mathDirective, mathRole } from './math.js'
import { equationDefaults, equationSequences } from './options.js'
import { completeNumbers } from './targets.js'

/** Math, with numbered equations and the references to them. */
export const equations: Feature = defineFeature({
  name: 'equations',
  defaults: equationDefaults,
  checks: { equationFormat: aNumberFormat, dollars: oneOf(true, false, 'loose'), renderMath: aFunction },
  setup: (options): PluginParts => ({
    sequences: equationSequences(options),
    roles: { math: mathRole, eq: eqRole, [TEX_REF]: texRefRole },
    directives: { math: mathDirective },
    blockRules: [dollarsBlock, amsmathBlock],
    inlineRules: options.dollars ? [texRefRule, dollarsRule] : [texRefRule],
    number: completeNumbers,
  }),
})()
