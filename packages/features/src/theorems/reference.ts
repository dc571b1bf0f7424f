import {
  type Context,
  type Destination,
  defineRole,
  type FinishedPage,
  h,
  pending,
  type Role,
  splitTitle,
  textOf,
} from '#markmoor'
import { reportUnknown } from '../shared/report-unknown.js'

/** What a label names. Reports one that names nothing. */
export function findStatement(label: string, page: FinishedPage, context: Context): Destination | undefined {
  const found = page.find(label, 'label')
  if (!found)
    reportUnknown(
      `Nothing has the name "${label}".`,
      { name: label, suggestion: page.suggest(label) },
      context,
    )
  return found
}

/** A link to a theorem or its like, with its kind and number as the text. It looks among `kinds` first. */
export const prfRef = (kinds: readonly string[]): Role =>
  defineRole({
    content: 'verbatim',
    run(input, context) {
      const { title, target } = splitTitle(input, context)
      const label = context.substitute(target)
      return pending(
        (page) => {
          const ofKind = kinds.map((kind) => page.findAmong(kind, label)).find(Boolean)
          const found = ofKind ?? findStatement(label, page, context)
          if (!found) return title ?? label
          return h('a', { href: found.href }, title ?? page.numberOf(found) ?? (page.titleOf(found) || label))
        },
        textOf(title ?? label),
      )
    },
  })
