import {
  aBoolean,
  aFunction,
  aNumberFormat,
  defineFeature,
  type Feature,
  listOf,
  oneOf,
  type PluginParts,
} from '#core'
import { amsmathBlock, bracketsBlock, dollarsBlock } from './block-rules.js'
import { eqRole, TEX_REF, texRefRole } from './eq.js'
import { bracketsRule, dollarsRule, texRefRule } from './inline-rules.js'
import { mathDirective, mathRole } from './math.js'
import { equationDefaults, equationSequences } from './options.js'
import { completeNumbers } from './targets.js'

/** Math, with numbered equations and the references to them. */
export const equations: Feature = defineFeature({
  name: 'equations',
  defaults: equationDefaults,
  checks: {
    equationFormat: aNumberFormat,
    dollars: oneOf(true, false, 'loose'),
    brackets: aBoolean,
    labelSyntax: listOf(oneOf('braces', 'parens')),
    renderMath: aFunction,
  },
  setup: (options): PluginParts => ({
    sequences: equationSequences(options),
    roles: { math: mathRole, eq: eqRole, [TEX_REF]: texRefRole },
    directives: { math: mathDirective },
    blockRules: [dollarsBlock, amsmathBlock, ...(options.brackets ? [bracketsBlock] : [])],
    inlineRules: [
      texRefRule,
      ...(options.dollars ? [dollarsRule] : []),
      ...(options.brackets ? [bracketsRule] : []),
    ],
    number: completeNumbers,
  }),
})()
