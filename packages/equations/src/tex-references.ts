import {
  type Destination,
  type FinishedPage,
  type Output,
  type RunContext,
  reportUnknownReference,
  reportUnnumbered,
  textOf,
} from '#core'

/** The source of an expression for `\ref{…}` and `\eqref{…}`. It captures the `eq` and the label. */
export const REFERENCE = '\\\\(eq)?ref\\s*\\{([^{}]+)\\}'

// Comments and other commands are matched only to be passed over.
const REFERENCES = new RegExp(`${REFERENCE}|\\\\[^]|%.*`, 'g')

const TEXT_COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
}

/** Text as TeX's text mode needs it. */
export function escapeTex(text: string): string {
  return text.replace(/[\\^~{}$&#%_]/g, (character) => TEXT_COMMANDS[character] ?? `\\${character}`)
}

/** Replaces each reference in some TeX. `isFormatted` tells `\eqref` from `\ref`. */
export function replaceReferences(
  tex: string,
  replace: (label: string, isFormatted: boolean) => string,
): string {
  return tex.replace(REFERENCES, (whole, eq?: string, label?: string) =>
    label === undefined ? whole : replace(label.trim(), eq !== undefined),
  )
}

/** What a reference to an equation shows: the number, in its format or bare. */
export function numberOf(
  found: Destination,
  label: string,
  isFormatted: boolean,
  finished: FinishedPage,
  context: RunContext,
): Output {
  if (found.number !== undefined) return isFormatted ? finished.numberOf(found) : found.number
  const advice =
    found.sequence === 'equation'
      ? 'Starred environments, \\nonumber and \\notag leave it out.'
      : 'An equation is numbered by its own label: $$…$$ (name).'
  reportUnnumbered(context, label, advice)
  return finished.titleOf(found) || label
}

/** TeX with numbers in place of its references. */
export function resolveReferences(tex: string, finished: FinishedPage, context: RunContext): string {
  return replaceReferences(tex, (label, isFormatted) => {
    const found = finished.find(label, 'equation')
    if (!found) reportUnknownReference(context, finished, label)
    return `\\text{${escapeTex(found ? textOf(numberOf(found, label, isFormatted, finished, context)) : label)}}`
  })
}
