import {
  defineRole,
  h,
  type Output,
  pending,
  type Role,
  type RunContext,
  reportUnknownReference,
  splitTitle,
  textOf,
} from '#core'
import { numberOf, REFERENCE } from './tex-references.js'

/** The role behind `\ref` and `\eqref`. */
export const TEX_REF = 'tex ref'

const LONE_REFERENCE = new RegExp(`^${REFERENCE}$`)

interface Reference {
  label: string
  isFormatted: boolean
  /** Whether the label must be an equation's. In TeX, it may be a heading's or a figure's too. */
  needsEquation?: boolean
  /** The author's own text for the link. */
  title?: Output
  /** What is shown if the label is not known. */
  fallback: Output
}

function link(
  { label, isFormatted, needsEquation, title, fallback }: Reference,
  context: RunContext,
): Output {
  return pending(
    (finished) => {
      const named = finished.find(label, 'equation')
      const found =
        needsEquation && named?.sequence !== 'equation' ? finished.findAmong('equation', label) : named
      if (found)
        return h('a', { href: found.href }, title ?? numberOf(found, label, isFormatted, finished, context))
      if (named)
        context.report('unknown-reference', `"${label}" names no equation. The ref role links to it.`)
      else reportUnknownReference(context, finished, label)
      return fallback
    },
    textOf(title ?? label),
  )
}

/** A link, if some TeX is one `\ref` or `\eqref` and nothing else. */
export function loneReference(tex: string, context: RunContext): Output {
  const [, eq, label] = LONE_REFERENCE.exec(tex) ?? []
  return label && link({ label: label.trim(), isFormatted: eq !== undefined, fallback: tex }, context)
}

/** A link to an equation, with its number as the text. */
export const eqRole: Role = defineRole({
  content: 'verbatim',
  aliases: ['math:numref'],
  run(input, context) {
    const { title, target } = splitTitle(input, context)
    const label = context.substitute(target)
    return link({ label, isFormatted: true, needsEquation: true, title, fallback: title ?? label }, context)
  },
})

/** `\ref` and `\eqref` in text. One whose label is not known stays as it was written. */
export const texRefRole: Role = defineRole({
  content: 'verbatim',
  run: ({ text }, context) => loneReference(text, context),
})
