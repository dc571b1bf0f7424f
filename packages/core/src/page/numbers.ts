import type { Settings } from '../config/settings.js'
import type { Sequence, TargetSpec } from '../nodes.js'
import { fillTemplate } from '../text/escape.js'
import type { Subject } from './ids.js'
import type { Page } from './page.js'

const FORMATS = {
  figure: 'Fig. {number}',
  table: 'Table {number}',
  code: 'Listing {number}',
  section: 'Section {number}',
}

const counters = () => new Map<string, number>()

/** What each target of the page stands for, with its number. */
export const subjects = (): Map<TargetSpec, Subject> => new Map()

/** Gives a target the next number of its kind, in the section that the identify pass has come to. */
export function numberTarget(page: Page, spec: TargetSpec): Subject {
  const { title, sequence } = spec
  const isCounted =
    sequence === 'equation' || (sequence !== undefined && page.settings.numberFigures !== false)
  const subject = {
    title,
    sequence,
    number: spec.number ?? (isCounted ? nextNumber(page, sequence) : undefined),
  }
  page.state(subjects).set(spec, subject)
  return subject
}

function nextNumber(page: Page, sequence: Sequence): string {
  const within = page.sections.at(-1)?.path.slice(0, page.settings.numberWithin || 0) ?? []
  const key = `${sequence} ${within}`
  const count = (page.state(counters).get(key) ?? 0) + 1
  page.state(counters).set(key, count)
  return [...within, count].join('.')
}

/** A number in the site's format for its kind: `Fig. 2`, `(1.3)`. */
export function formatNumber(
  settings: Settings,
  { number, sequence }: Omit<Subject, 'title'>,
): string | undefined {
  if (number === undefined || sequence === undefined) return number
  if (sequence === 'equation') return fillTemplate(settings.equationFormat, { number })
  const own = typeof settings.numberFigures === 'object' ? settings.numberFigures[sequence] : undefined
  return fillTemplate(own ?? FORMATS[sequence] ?? '{number}', { number })
}
