import { type Directive, defineDirective } from '../define/directive.js'
import { option } from '../define/option.js'
import { label } from '../nodes/build.js'
import { pageTargets } from '../page/targets.js'
import { placeOf } from './context.js'

/** A label for the next block or, with `to`, a name for an address. */
export const targetDirective: Directive = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, spaces: true },
  options: { to: option.string },
  // An address gets its substitutions when it is used, by which time all are defined.
  substitute: false,
  declare: ({ args: [name], options }, context) =>
    context.state(pageTargets).declare(name, options.to, placeOf(context)),
  run: ({ args: [name], options }) => options.to === undefined && label({ name }),
})
