import type { FeatureParts } from '../define/feature.js'
import type { Settings } from '../options/options.js'
import { mystLabel, rstTarget } from '../syntax/labels.js'
import { rule } from './rules/table.js'
import { targetDirective } from './target-directive.js'

// These are made once, so that a pipeline with two such features tries each only once.
const rstRule = /* @__PURE__ */ rule.block(rstTarget)
const mystRule = /* @__PURE__ */ rule.block(mystLabel)

/** Labels in every spelling that is on, for the features that have them. */
export function labelParts({ syntax }: Settings): Required<Pick<FeatureParts, 'directives' | 'rules'>> {
  return {
    directives: { target: targetDirective },
    rules: [...(syntax.includes('rst') ? [rstRule] : []), ...(syntax.includes('myst') ? [mystRule] : [])],
  }
}
