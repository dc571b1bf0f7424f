import type { MarkupRunner } from '../page/page.js'
import { addMarkup } from '../syntax/markup-syntax.js'
import { MARKUP_CHECKS } from './checks.js'
import { declareAll } from './declare.js'
import { runInRow } from './gather.js'
import { identifyTarget } from './identify-target.js'
import { refuseMisspeltNames } from './misspelt-names.js'
import { completeParts, withFeatures } from './parts.js'
import { resolveInOrder } from './resolve-in-order.js'
import { completeAddress } from './substitute.js'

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
  define: declareAll,
  expand: runInRow,
  identify: identifyTarget,
  completeAddress,
  resolve: resolveInOrder,
}
