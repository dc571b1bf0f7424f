import { defineFeature, type Feature } from '#markmoor'
import { glossaryDirective } from './directive.js'
import { termRole } from './term.js'

/** `glossary` and `term`: definitions, and links to them from any page. */
export const glossary: () => Feature = /* @__PURE__ */ defineFeature({
  name: 'glossary',
  setup: (_options, _settings, earlier) => ({
    sequences: { term: { ownNames: true, keepsCase: true } },
    find: (name, page, role) => (role === undefined ? page.findAmong('term', name) : undefined),
    directives: { glossary: glossaryDirective },
    roles: { term: termRole(earlier.roles.term) },
  }),
})
