import type { MarkupRunner } from '../page/page.js'
import { addMarkup } from '../syntax/markup-syntax.js'
import { MARKUP_CHECKS } from './checks.js'
import { declareDirective } from './declare.js'
import { fillPending } from './fill-pending.js'
import { runInRow } from './gather.js'
import { identifyTarget } from './identify-target.js'
import { refuseMisspeltNames } from './misspelt-names.js'
import { completeLink } from './output-addresses.js'
import { completeParts, withFeatures } from './parts.js'

/** What roles and directives take. A plugin that has any gives this to its engine. */
export const markupRunner: MarkupRunner = {
  checks: MARKUP_CHECKS,
  checkNames: (parts, layers) =>
    refuseMisspeltNames(
      withFeatures(
        parts,
        layers.flatMap(({ features = [] }) => features),
        layers[0],
      ),
      layers,
    ),
  complete: completeParts,
  extend: addMarkup,
  declare: declareDirective,
  expand: runInRow,
  identify: identifyTarget,
  completeLink,
  fill: fillPending,
}
