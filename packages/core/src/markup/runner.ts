import type { MarkupRunner } from '../page/page.js'
import { addMarkup } from '../syntax/markup-syntax.js'
import { MARKUP_CHECKS } from './checks.js'
import { declareAll } from './declare.js'
import { identifyTarget } from './identify-target.js'
import { refuseMisspeltNames } from './misspelt-names.js'
import { completeParts, withFeatures } from './parts.js'
import { resolveInOrder } from './resolve-in-order.js'
import { runDirective } from './run-directive.js'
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
  expand(page, use, expandBody, next) {
    const ran = runDirective(page, use, expandBody)
    return page.hooks.replaceOutput.map((hook) => hook(page, use, ran, next)).find(Boolean) ?? ran.output
  },
  identify: identifyTarget,
  completeAddress,
  resolve: resolveInOrder,
}
