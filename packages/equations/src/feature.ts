import {
  aBoolean,
  aFunction,
  aNumberFormat,
  defineFeature,
  type Feature,
  listOf,
  oneOf,
  pageOf,
  rule,
} from '#core'
import { amsmathBlock, bracketsBlock, dollarsBlock } from './block-rules.js'
import { eqRole, TEX_REF, texRefRole } from './eq.js'
import { bracketsRule, dollarsRule, texRefRule } from './inline-rules.js'
import { mathDirective, mathRole } from './math.js'
import { equationDefaults, equationSequences } from './options.js'
import { MATH_PARAGRAPH, mathParagraph, paragraphDirective } from './paragraph.js'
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
  setup: (options, settings) => ({
    sequences: equationSequences(options),
    roles: { math: mathRole, eq: eqRole, [TEX_REF]: texRefRole },
    directives: { math: mathDirective, [MATH_PARAGRAPH]: paragraphDirective },
    rules: [
      rule.block(dollarsBlock),
      rule.block(amsmathBlock),
      rule.block(mathParagraph(settings)),
      rule.inline(texRefRule),
      ...(options.dollars ? [rule.inline(dollarsRule)] : []),
      ...(options.brackets ? [rule.block(bracketsBlock), rule.inline(bracketsRule)] : []),
    ],
    identify: (_, context) => completeNumbers(pageOf(context)),
  }),
})()
