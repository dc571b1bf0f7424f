import { check, defineFeature, type Feature } from '#markmoor'
import { bibliographyDirective } from './bibliography.js'
import { citeRoles } from './cite.js'
import { footBibliography, footciteRoles } from './footnotes.js'
import type { CitationOptions } from './options.js'
import { Shelf } from './shelf.js'
import { shorthandRules } from './shorthand.js'
import { STYLES } from './styles/labels.js'

/** Citations and bibliographies from BibTeX, as sphinxcontrib-bibtex and mystmd write them. */
export const citations: (options?: CitationOptions) => Feature = /* @__PURE__ */ defineFeature<
  Required<CitationOptions>
>({
  name: 'citations',
  defaults: {
    files: [],
    bibtex: '',
    style: 'alpha',
    referenceStyle: 'label',
    brackets: '[]',
    shorthand: true,
    perPage: false,
    entryId: '',
  },
  checks: {
    files: /* @__PURE__ */ check.listOf(check.string),
    style: /* @__PURE__ */ check.oneOf(...STYLES),
    referenceStyle: /* @__PURE__ */ check.oneOf('label', 'author_year', 'super'),
    brackets: /* @__PURE__ */ check.oneOf('[]', '()'),
    entryId: /* @__PURE__ */ check.that(
      'a text with {key} in it',
      (value) => value === '' || (typeof value === 'string' && value.includes('{key}')),
    ),
  },
  setup(options) {
    const shelf = new Shelf(options)
    return {
      roles: { ...citeRoles(shelf), ...footciteRoles(shelf) },
      directives: { bibliography: bibliographyDirective(shelf), footbibliography: footBibliography(shelf) },
      rules:
        options.shorthand && (options.files.length > 0 || options.bibtex || options.perPage)
          ? shorthandRules(shelf)
          : [],
    }
  },
})
