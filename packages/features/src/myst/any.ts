import { defineRole, h, pending, type Role, splitTitle, textOf } from '#markmoor'
import { reportUnknown } from '../shared/report-unknown.js'

/** A link to whatever has a name: a page, a label, a term, an object or, last, an entry of another project. */
export const anyRole: Role = /* @__PURE__ */ defineRole({
  content: 'verbatim',
  run(input, context) {
    if (input.text.startsWith('!')) return h('code', {}, input.text.slice(1))
    const { title, target: name } = splitTitle(input, context)
    return pending(
      (page) => {
        const other = page.findPage(name)
        if (other) return h('a', { href: page.hrefOf(other.path) }, title ?? (other.title || name))
        const found = page.find(name, 'label') ?? page.findAny(name)
        if (found) return h('a', { href: found.href }, title ?? (page.titleOf(found) || name))
        reportUnknown(`Nothing has the name "${name}".`, { name, suggestion: page.suggest(name) }, context)
        return h('code', {}, title ?? name)
      },
      textOf(title ?? name),
    )
  },
})
