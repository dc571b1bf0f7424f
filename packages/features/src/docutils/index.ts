import { type Directive, defineFeature, type Element, type Feature } from '#markmoor'
import { csvTable } from './csv-table.js'
import { lineBlock, parsedLiteral } from './kept-lines.js'

/** The rest of docutils' directives for the body of a page. Tables and quotations build on the built-in ones. */
export const docutils: () => Feature = /* @__PURE__ */ defineFeature({
  name: 'docutils',
  setup: (_options, _settings, { directives: { 'list-table': listTable, epigraph } }) => ({
    directives: {
      'parsed-literal': parsedLiteral,
      'line-block': lineBlock,
      ...(listTable && { 'csv-table': csvTable(listTable) }),
      ...(epigraph && {
        highlights: quotation(epigraph, 'highlights'),
        'pull-quote': quotation(epigraph, 'pull-quote'),
      }),
    },
  }),
})

/** An epigraph with a further class. */
function quotation(epigraph: Directive, kind: string): Directive {
  return {
    ...epigraph,
    run(input, context) {
      const quote = epigraph.run(input, context) as Element
      return { ...quote, attributes: { class: `${quote.attributes.class} markmoor-${kind}` } }
    },
  }
}
