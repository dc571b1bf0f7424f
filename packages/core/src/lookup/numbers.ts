import type { Sequence, TargetSpec } from '../nodes/nodes.js'
import type { Subject } from '../page/ids.js'
import type { Page } from '../page/page.js'
import { fillTemplate } from '../text/escape.js'

const counters = () => new Map<string, number>()

const unnamed = new WeakMap<TargetSpec, TargetSpec>()

/** A copy of a target with a name. Whoever made the original can still ask for its number. */
export function withName(spec: TargetSpec | undefined, name: string): TargetSpec {
  const named = { ...spec, name }
  if (spec) unnamed.set(named, spec)
  return named
}

/** What each target of the page stands for, with its number. */
export const subjects = (): Map<TargetSpec, Subject> => new Map()

/** Gives a target the next number of its kind, in the section that the identify pass has come to. */
export function numberTarget(page: Page, spec: TargetSpec): Subject {
  const { title, summary, sequence } = spec
  // A kind that no feature has declared is counted too, and shows its bare number.
  const kind = page.syntax.sequences.get(sequence ?? '') ?? { counted: true }
  const counted = kind.counted ?? kind.format !== undefined
  const subject = {
    title,
    summary,
    sequence,
    number: spec.number ?? (counted && sequence ? nextNumber(page, sequence) : undefined),
  }
  page
    .state(subjects)
    .set(spec, subject)
    .set(unnamed.get(spec) ?? spec, subject)
  return subject
}

function nextNumber(page: Page, sequence: Sequence): string {
  const within = page.sections.at(-1)?.path.slice(0, page.settings.numberWithin || 0) ?? []
  const key = `${sequence} ${within}`
  const count = (page.state(counters).get(key) ?? 0) + 1
  page.state(counters).set(key, count)
  return [...within, count].join('.')
}

/** A number in the format of its kind: `Fig. 2`, `(1.3)`. */
export function formatNumber(
  { syntax }: Page,
  { number, sequence = '' }: Omit<Subject, 'title'>,
): string | undefined {
  const format = syntax.sequences.get(sequence)?.format
  return number === undefined || format === undefined ? number : fillTemplate(format, { number })
}
