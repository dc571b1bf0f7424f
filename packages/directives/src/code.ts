import { type Directive, defineDirective, expectBody } from '#core'
import { dedent, linesOf } from './lines.js'
import { listing, listingOptions } from './listing.js'

/** A block of code, with the options of docutils' `code` and Sphinx's `code-block`. */
export const code: Directive = defineDirective({
  aliases: ['code-block', 'sourcecode'],
  arguments: { optional: 1 },
  options: listingOptions,
  body: 'verbatim',
  run(input, context) {
    expectBody(input, context)
    const { args, options, body } = input
    return listing(dedent(linesOf(body), options.dedent ?? 0), args[0], options, context)
  },
})
