import { type Directive, defineDirective } from '#core'
import { dedent, linesOf } from './lines.js'
import { listing, listingOptions } from './listing.js'

/** A block of code, with the options of docutils' `code` and Sphinx's `code-block`. */
export const code: Directive = defineDirective({
  aliases: ['code-block', 'sourcecode'],
  arguments: { optional: 1 },
  options: listingOptions,
  body: 'verbatim',
  run: ({ args: [language], options, body }, context) =>
    listing(dedent(linesOf(body), options.dedent ?? 0), language, options, context),
})
