import { type Directive, defineDirective, h, type Output, type RunContext } from '#markmoor'
import { dedent } from '../shared/lines.js'

/** Each line's Markdown, with its line break and indent, which a parser would take off. */
function keptLines(body: string, bodyLine: number, { parseInline }: RunContext): Output {
  return dedent(body.split('\n')).map((line, index) => [
    (index > 0 ? '\n' : '') + line.slice(0, line.search(/\S|$/)),
    parseInline(line.trim(), { line: bodyLine + index }),
  ])
}

/** A literal block in which inline markup is read. */
export const parsedLiteral: Directive = /* @__PURE__ */ defineDirective({
  body: 'verbatim',
  run: ({ body, bodyLine }, context) =>
    h('pre', { class: 'markmoor-parsed-literal' }, keptLines(body, bodyLine, context)),
})

/** Verse or an address: text that keeps its lines and indents. */
export const lineBlock: Directive = /* @__PURE__ */ defineDirective({
  body: 'verbatim',
  run: ({ body, bodyLine }, context) =>
    h('p', { class: 'markmoor-line-block' }, keptLines(body, bodyLine, context)),
})
