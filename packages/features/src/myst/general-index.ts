// No general index is made, so its entries show nothing.
import { type Directive, defineDirective, defineRole, type Role, splitTitle } from '#markmoor'

/** Entries for a general index. */
export const indexDirective: Directive = /* @__PURE__ */ defineDirective({
  arguments: { optional: 1, spaces: true },
  body: 'verbatim',
  run: () => undefined,
})

/** Words that are also an entry: `words`, or `words <entry>`. */
export const indexRole: Role = /* @__PURE__ */ defineRole({
  content: 'verbatim',
  run(input, context) {
    const { title, target } = splitTitle(input, context)
    return title ?? target.replace(/^!/, '')
  },
})
