import {
  type Destination,
  defineRole,
  type FinishedPage,
  h,
  type Output,
  pending,
  type Role,
  type RunContext,
  reportUnknownReference,
  reportUnnumbered,
  splitTitle,
  textOf,
} from '#core'

const HOW_TO_NUMBER =
  'Captions are numbered by the numberFigures option, headings by the sectnum directive or a numbered toctree, and an equation by its own label, unless it is starred or has \\nonumber.'

/** The text of a link, given the text that the author wrote for it, if any. */
type Wording = (
  found: Destination,
  own: Output,
  name: string,
  finished: FinishedPage,
  context: RunContext,
) => Output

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
          const found = finished.find(name, 'label') ?? finished.findAny(name, 'ref')
          if (found)
            return h('a', { href: found.href }, wording(found, title, name, finished, context) || name)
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
  (found, own, _name, finished) => own ?? finished.titleOf(found),
)

/** A link to a label, with its number as the text. An own text may hold `{number}`, `%s` and `{name}`. */
export const numrefRole: Role = referenceRole('std:numref', (found, own, name, finished, context) => {
  const title = () => finished.titleOf(found) || name
  const placeholder = /(\{number\}|\{name\}|%s)/
  const pieces = textOf(own).split(placeholder)
  const wantsNumber = !own || pieces.includes('{number}') || pieces.includes('%s')
  if (wantsNumber && found.number === undefined) {
    reportUnnumbered(context, name, HOW_TO_NUMBER)
    if (!own) return title()
  }
  if (pieces.length === 1) return own ?? finished.numberOf(found)
  return pieces.map((piece, index) => {
    if (index % 2 === 0) return piece
    return piece === '{name}' ? title() : (found.number ?? '?')
  })
})
