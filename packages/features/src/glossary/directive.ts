import { type Directive, defineDirective, h, option, target } from '#markmoor'
import { readEntries } from './entries.js'
import { termId } from './ids.js'

const LONGEST_TOOLTIP = 300

/** A list of terms and their definitions. */
export const glossaryDirective: Directive = /* @__PURE__ */ defineDirective({
  body: 'verbatim',
  options: { sorted: option.flag },
  run({ body, bodyLine, options }, context) {
    const entries = readEntries(body).map((entry) => {
      const definition = context.parseBlocks(entry.definition, { line: bodyLine + entry.line })
      const summary = shorten(definition.blocks()[0]?.whole.text() ?? '')
      const titles = entry.terms.map(({ text, line }) => context.parseInline(text, { line: bodyLine + line }))
      const terms = titles.map((title) => {
        const name = title.text()
        return target(h('dt', {}, title), {
          sequence: 'term',
          name,
          id: termId(name, context),
          title,
          summary,
        })
      })
      return {
        key: titles[0]?.text().toLowerCase().normalize('NFD') ?? '',
        shown: [terms, h('dd', {}, definition)],
      }
    })
    if (entries.length === 0)
      return void context.report('invalid-body', '"glossary" needs a body, but has none.')
    if (options.sorted) entries.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    return h(
      'dl',
      { class: 'markmoor-glossary' },
      entries.map(({ shown }) => shown),
    )
  },
})

function shorten(text: string): string {
  return text.length > LONGEST_TOOLTIP ? `${text.slice(0, LONGEST_TOOLTIP).replace(/\s+\S*$/, '')}…` : text
}
