import type { FeatureParts } from '../define/feature.js'
import type { Settings } from '../options/options.js'
import { mystLabel, rstTarget } from '../syntax/labels.js'
import { rule } from './rules/table.js'
import { targetDirective } from './target-directive.js'

/** Labels in every spelling that is on, for the features that have them. */
export function labelParts({ syntax }: Settings): Required<Pick<FeatureParts, 'directives' | 'rules'>> {
  const readers = [
    ...(syntax.includes('rst') ? [rstTarget] : []),
    ...(syntax.includes('myst') ? [mystLabel] : []),
  ]
  return { directives: { target: targetDirective }, rules: readers.map(rule.block) }
}
