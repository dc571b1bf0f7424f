import type { Sequence, TargetSpec } from '../nodes/nodes.js'
import type { Subject } from '../page/ids.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import type { BookNumbers } from '../results.js'
import { fillTemplate } from '../text/escape.js'
import { siteView } from './names.js'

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
    number: spec.number ?? (counted && sequence ? nextNumber(page, kind.counter ?? sequence) : undefined),
  }
  page
    .state(subjects)
    .set(spec, subject)
    .set(unnamed.get(spec) ?? spec, subject)
  return subject
}

/** The numbers that the site's index has for a page, if it is part of a book. */
export function bookNumbers(page: Page): BookNumbers | undefined {
  const site = page.state(siteView)
  return page.state(ownChapter).pathOf ? undefined : site?.pageAt(site.path)?.book
}

/** Where a page gives itself a chapter number, the parts of the number of each section. Pass it to `page.state`. */
export const ownChapter = (): { pathOf?(section: Section | undefined): (string | number)[] } => ({})

/** A section's position among its siblings, after those of its ancestors. */
export function positionsOf(section: Section | undefined): number[] {
  return section ? [...positionsOf(section.parent), section.position] : []
}

function nextNumber(page: Page, sequence: Sequence): string {
  const next = (key: string) => {
    const count = (page.state(counters).get(key) ?? 0) + 1
    page.state(counters).set(key, count)
    return count
  }
  const given = bookNumbers(page)?.targets[sequence]
  if (Array.isArray(given)) {
    const count = next(sequence)
    // A page may have been edited since the index was made.
    const onward = (last: string) => String(Number(last) + count - given.length)
    return given[count - 1] ?? (given.at(-1) ?? '0').replace(/\d+$/, onward)
  }
  const section = page.sections.at(-1)
  const depth = page.settings.numberWithin || 0
  const within =
    page
      .state(ownChapter)
      .pathOf?.(section)
      .slice(0, depth || 1) ?? positionsOf(section).slice(0, depth)
  return [...within, next(`${sequence} ${within}`)].join('.')
}

/** A number in the format of its kind: `Fig. 2`, `(1.3)`. */
export function formatNumber(
  { syntax }: Page,
  { number, sequence = '' }: Omit<Subject, 'title'>,
): string | undefined {
  const format = syntax.sequences.get(sequence)?.format
  return number === undefined || format === undefined ? number : fillTemplate(format, { number })
}
