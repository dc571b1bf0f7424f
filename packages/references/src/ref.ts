import {
  type Destination,
  defineRole,
  findDestination,
  formatNumber,
  h,
  internals,
  type Output,
  pending,
  type Role,
  type RunContext,
  reportUnknownReference,
  reportUnnumbered,
  splitTitle,
  textOf,
  titleOf,
} from '#core'

const PLACEHOLDER = /(\{number\}|\{name\}|%s)/

/** The text of a link, given the text that the author wrote for it, if any. */
type Wording = (found: Destination, own: Output, name: string, context: RunContext) => Output

function referenceRole(alias: string, wording: Wording): Role {
  return defineRole({
    content: 'verbatim',
    aliases: [alias],
    run(input, context) {
      // As in Sphinx, `!` in front keeps the words and makes no link.
      if (input.text.startsWith('!')) return input.text.slice(1)
      const { title, target } = splitTitle(input, context)
      const name = context.substitute(target)
      return pending(
        (finished) => {
          const found = findDestination(internals(context).page, name, 'label')
          if (found) return h('a', { href: found.href }, wording(found, title, name, context) || name)
          reportUnknownReference(context, finished, name)
          return title ?? name
        },
        textOf(title ?? name),
      )
    },
  })
}

/** A link to a label, with its title, caption or number as the text. */
export const refRole: Role = referenceRole(
  'std:ref',
  (found, own, _name, context) => own ?? titleOf(internals(context).page, found),
)

/** A link to a label, with its number as the text. An own text may hold `{number}`, `%s` and `{name}`. */
export const numrefRole: Role = referenceRole('std:numref', (found, own, name, context) => {
  const title = () => titleOf(internals(context).page, found) || name
  const pieces = textOf(own).split(PLACEHOLDER)
  const wantsNumber = !own || pieces.includes('{number}') || pieces.includes('%s')
  if (wantsNumber && found.number === undefined) {
    reportUnnumbered(context, name, found)
    if (!own) return title()
  }
  if (pieces.length === 1) return own ?? formatNumber(context.settings, found)
  return pieces.map((piece, index) => {
    if (index % 2 === 0) return piece
    return piece === '{name}' ? title() : (found.number ?? '?')
  })
})
