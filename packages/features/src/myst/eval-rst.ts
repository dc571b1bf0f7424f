import { type DeclareContext, type Directive, defineDirective, option } from '#markmoor'
import { fromRst } from './rst.js'

/** reStructuredText within a page. */
export const evalRst: Directive = /* @__PURE__ */ defineDirective({
  body: 'verbatim',
  run: ({ body, bodyLine }, { parseBlocks }) => parseBlocks(...fromRst(body, { line: bodyLine })),
})

/** `include` with the option `parser`, by which it reads a file as reStructuredText. */
export function withParser(include: Directive): Directive {
  return {
    ...include,
    options: { ...include.options, parser: option.string },
    declare(head, context) {
      if (!/^(?:rst|restructuredtext|rest|restx)$/i.test(String(head.options.parser)))
        return include.declare?.(head, context)
      const readBlocks: DeclareContext['readBlocks'] = (rst, origin = {}) =>
        context.readBlocks(...fromRst(rst, origin))
      return include.declare?.(head, Object.create(context, { readBlocks: { value: readBlocks } }))
    },
  }
}
