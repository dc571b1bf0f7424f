import { checkThat, defineFeature, type Feature, pageOf, placeOf, recordOf, rule } from '#core'
import { defineSubstitution } from './define.js'
import { bracesRule, LINKED_VAR, pipesRule } from './inline-rules.js'
import { substitutionDefaults } from './options.js'
import { substituteText } from './plain-text.js'
import { rstDefinition } from './rst-definition.js'
import { SPACED_LINK, spacedLinkRole, spacedLinkRule } from './spaced-link.js'
import { linkedVarRole, varRole } from './var.js'

/** Named values from the site, the front matter and the page: `|name|`, `{{ name }}` and `:var[name]`. */
export const substitutions: Feature = defineFeature({
  name: 'substitutions',
  defaults: substitutionDefaults,
  checks: {
    substitutions: recordOf(
      checkThat('a string, number, boolean, array or object', (value) => typeof value !== 'function'),
    ),
    substitutionDelimiters: checkThat(
      'two strings of punctuation, such as ["<<", ">>"]',
      (value) =>
        Array.isArray(value) &&
        value.length === 2 &&
        value.every((part) => typeof part === 'string' && /^[^\s\p{L}\p{N}]+$/u.test(part)),
    ),
  },
  setup: (_, settings) => ({
    roles: { var: varRole, [LINKED_VAR]: linkedVarRole, [SPACED_LINK]: spacedLinkRole },
    directives: { define: defineSubstitution },
    rules: [
      ...(settings.syntax.includes('rst') ? [rule.block(rstDefinition), rule.inline(pipesRule)] : []),
      ...(settings.syntax.includes('myst')
        ? [bracesRule(settings), spacedLinkRule(settings)].map(rule.inline)
        : []),
    ],
    substitute: (text, context, isMarkdown) =>
      substituteText(pageOf(context), text, placeOf(context), isMarkdown),
  }),
})()
