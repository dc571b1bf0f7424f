// `{attribution="…"}` above a block quote names its source.
import { type Directive, defineDirective, h, label, type Rule, rule } from '#markmoor'
import { ATTRIBUTE_LINE, readAttributes } from './attributes.js'

/** The name of the directive that the rule calls. */
export const ATTRIBUTED_QUOTE = 'attributed quote'

const QUOTE_MARK = /^ {0,3}> ?/

/** Takes the braces and the quote below them. */
export const attributedQuoteRule: Rule = /* @__PURE__ */ rule.block({
  starts: '{',
  hint: /attribution=/,
  open(first) {
    const [, written = ''] = ATTRIBUTE_LINE.exec(first) ?? []
    if (!readAttributes(written).pairs.attribution) return undefined
    return {
      next: (line) => (QUOTE_MARK.test(line) ? 'inside' : 'outside'),
      finish([, ...lines]) {
        const text = lines.map((line) => line.replace(QUOTE_MARK, '')).join('\n')
        return { name: ATTRIBUTED_QUOTE, spelling: 'marker', argument: written, text, textLine: 1 }
      },
    }
  },
})

/** The quote, with its source as its last line. */
export const attributedQuote: Directive = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, spaces: true },
  body: 'verbatim',
  run({ args: [written], body, bodyLine }, { parseBlocks, parseInline }) {
    const { name, classes, pairs } = readAttributes(written)
    if (!body) return label({ name, classes })
    const source = h('p', { class: 'attribution' }, '—', parseInline(pairs.attribution ?? ''))
    return [label({ name, classes }), h('blockquote', {}, parseBlocks(body, { line: bodyLine }), source)]
  },
})
