import type { Feature } from '#core'
import { defineSubstitution } from './define.js'
import { bracesRule, LINKED_VAR, pipesRule } from './inline-rules.js'
import { substituteText } from './plain-text.js'
import { rstDefinition } from './rst-definition.js'
import { SPACED_LINK, spacedLinkRole, spacedLinkRule } from './spaced-link.js'
import { linkedVarRole, varRole } from './var.js'

/** Named values from the site, the front matter and the page: `|name|`, `{{ name }}` and `:var[name]`. */
export const substitutions: Feature = {
  roles: { var: varRole, [LINKED_VAR]: linkedVarRole, [SPACED_LINK]: spacedLinkRole },
  directives: { define: defineSubstitution },
  blockRules: ({ syntax }) => (syntax.includes('rst') ? [rstDefinition] : []),
  inlineRules: (settings) => [
    ...(settings.syntax.includes('rst') ? [pipesRule] : []),
    ...(settings.syntax.includes('myst') ? [bracesRule(settings), spacedLinkRule(settings)] : []),
  ],
  substitute: substituteText,
}
