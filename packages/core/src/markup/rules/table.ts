import type { Rule, RuleTable } from '../../define/rule.js'
import { aBoolean, aFunction, aString, checkThat, listOf, shape } from '../../options/checks.js'
import { blockRuleOf } from '../../syntax/rules.js'
import type { MadeRule } from '../parts.js'
import { fenceRuleParts } from './fences.js'
import { gateRule } from './gates.js'
import { lineRuleParts, markRuleParts, quoteRuleParts } from './patterns.js'
import { rowParts } from './rows.js'
import { unknownFenceParts } from './unknown-fence.js'

function made(partsNamed: MadeRule['partsNamed']): Rule {
  return { kind: 'rule', partsNamed } as MadeRule
}

const punctuation = checkThat(
  'punctuation',
  (value) => typeof value === 'string' && /^[^\s\p{L}\p{N}]+$/u.test(value),
)
const anExpression = checkThat('a regular expression', (value) => value instanceof RegExp)
// A reader's hint is tested on one text after another, so it must not remember where it last matched.
const aHint = checkThat(
  'a regular expression without the flags g and y',
  (value) => value instanceof RegExp && !/[gy]/.test(value.flags),
)

const aPatternRule = shape({ starts: punctuation, pattern: anExpression, run: aFunction }, [
  'starts',
  'pattern',
  'run',
])
const aQuoteRule = shape({ pattern: anExpression, run: aFunction }, ['pattern', 'run'])
const aWord = checkThat('one word', (value) => typeof value === 'string' && /^\S+$/.test(value))
const aFenceRule = shape({ language: aWord, run: aFunction }, ['language', 'run'])
const aBlockReader = shape(
  {
    starts: punctuation,
    hint: aHint,
    open: aFunction,
    indented: aBoolean,
    standsAlone: aBoolean,
    holdsBack: aFunction,
  },
  ['hint', 'open'],
)
const anInlineReader = shape({ starts: punctuation, hint: aHint, read: aFunction, beforeLetter: aBoolean }, [
  'starts',
  'hint',
  'read',
])

/** Makes markup of a feature's own, for its `rules`. Each function throws on a wrong argument. */
export const rule: RuleTable = {
  line(spec) {
    aPatternRule(spec, 'rule.line: spec')
    return made((name) => lineRuleParts(spec, name))
  },
  mark(spec) {
    aPatternRule(spec, 'rule.mark: spec')
    return made((name) => markRuleParts(spec, name))
  },
  quote(spec) {
    aQuoteRule(spec, 'rule.quote: spec')
    return made((name) => quoteRuleParts(spec, name))
  },
  fence(spec) {
    aFenceRule(spec, 'rule.fence: spec')
    return made((name) => fenceRuleParts(spec, name))
  },
  block(reader) {
    aBlockReader(reader, 'rule.block: reader')
    const blockRules = [blockRuleOf(reader)]
    return made(() => ({ blockRules }))
  },
  inline(reader) {
    anInlineReader(reader, 'rule.inline: reader')
    return made(() => ({ inlineRules: [reader] }))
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
