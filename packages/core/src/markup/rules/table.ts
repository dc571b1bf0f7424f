// A rule brings the code that reads it, so a bundle with no feature that has one leaves this folder out.

import type { Rule, RuleTable } from '../../define/rule.js'
import { aFunction, aString, checkThat, listOf, shape } from '../../options/checks.js'
import type { MadeRule } from '../parts.js'
import { gateRule } from './gates.js'
import { lineRuleParts, markRuleParts } from './patterns.js'
import { rowParts } from './rows.js'
import { unknownFenceParts } from './unknown-fence.js'

function made(partsNamed: MadeRule['partsNamed']): Rule {
  return { kind: 'rule', partsNamed } as MadeRule
}

function checkPattern(maker: string, spec: unknown): void {
  const fields = {
    starts: checkThat(
      'punctuation',
      (value) => typeof value === 'string' && /^[^\s\p{L}\p{N}]+$/u.test(value),
    ),
    pattern: checkThat('a regular expression', (value) => value instanceof RegExp),
    run: aFunction,
  }
  shape(fields, Object.keys(fields))(spec, `${maker}: spec`)
}

/** Makes markup of a feature's own, for its `rules`. Each function throws on a wrong argument. */
export const rule: RuleTable = {
  line(spec) {
    checkPattern('rule.line', spec)
    return made((name) => lineRuleParts(spec, name))
  },
  mark(spec) {
    checkPattern('rule.mark', spec)
    return made((name) => markRuleParts(spec, name))
  },
  between(opener, closer) {
    aString(opener, 'rule.between: opener')
    aString(closer, 'rule.between: closer')
    return made(() => ({ blockRules: [gateRule(opener, closer)] }))
  },
  row(names, gather) {
    listOf(aString)(names, 'rule.row: names')
    aFunction(gather, 'rule.row: gather')
    return made(() => rowParts(names, gather))
  },
  unknownDirective(show) {
    aFunction(show, 'rule.unknownDirective: show')
    return made(() => unknownFenceParts(show))
  },
}
