import { defineRole, h, pending, type Role, splitTitle, textOf } from '#markmoor'
import { reportUnknown } from '../shared/report-unknown.js'

/** A link to a term, with its definition as the tooltip. A term that the site lacks is left to `fallback`. */
export function termRole(fallback: Role | undefined): Role {
  return defineRole({
    content: 'verbatim',
    aliases: ['std:term'],
    run(input, context) {
      // As in Sphinx, `!` in front keeps the words and makes no link.
      if (input.text.startsWith('!')) return input.text.slice(1)
      const { title, target } = splitTitle(input, context)
      const name = context.substitute(target)
      const shown = title ?? name
      return pending((page) => {
        const found = page.findAmong('term', name)
        if (found) return h('a', { href: found.href, class: 'markmoor-term', title: found.summary }, shown)
        if (fallback) return fallback.run(input, context)
        reportUnknown(
          `No glossary has the term "${name}".`,
          { name, suggestion: page.suggest(name, 'term') },
          context,
        )
        return shown
      }, textOf(shown))
    },
  })
}
