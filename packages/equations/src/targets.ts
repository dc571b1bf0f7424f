import {
  type Context,
  type Element,
  formatNumber,
  h,
  normalizeName,
  ownNamesOf,
  type Page,
  subjects,
  type TargetSpec,
  target,
} from '#core'
import { createSlugger } from '#slug'
import { replaceReferences } from './tex-references.js'

/** Something that may have a number: a row, or a whole display. */
export interface Unit {
  labels: string[]
  isNumbered: boolean
  tag?: { tex: string; isBare: boolean } | undefined
}

/** A `subequations`: the target that has its number, and how many letters it has given out. */
export interface Parent {
  spec: TargetSpec
  count: number
}

const SYMBOLS: Record<string, string> = {
  ast: '∗',
  star: '⋆',
  dag: '†',
  dagger: '†',
  ddag: '‡',
  ddagger: '‡',
}

const idMaker = () => createSlugger({ style: 'docutils' }).label

const state = () => ({
  labelsById: new Map<string, string>(),
  /** The targets that take no number from the count, with the target or the tag whose number they have. */
  uncounted: new Map<TargetSpec, TargetSpec | string | undefined>(),
  /** What those in a `subequations` have after its number. */
  letters: new Map<TargetSpec, string>(),
})

/** Makes `element` the target of a unit, and returns it with an empty anchor for each further label. */
export function targetsOf(
  context: Context,
  { labels, isNumbered, tag }: Unit,
  element: Element,
  parent?: Parent,
): Element[] {
  const { uncounted, letters } = context.state(state)
  const make = (holder: Element, name: string | undefined, isCounted: boolean) =>
    target(holder, {
      name,
      id: name && idOf(context, name),
      sequence: 'equation',
      number: isCounted ? undefined : '',
    })
  const [first, ...others] = new Set(labels.filter(Boolean))
  if (first === undefined && !isNumbered) return [element]
  const isCounted = isNumbered && !tag
  const main = make(element, first, isCounted && !parent)
  const spec = main.target as TargetSpec
  if (!isCounted) uncounted.set(spec, tag?.tex)
  else if (parent) {
    uncounted.set(spec, parent.spec)
    letters.set(spec, letterOf(parent.count++))
  }
  const anchors = others.map((name) => make(h('span'), name, false))
  for (const anchor of anchors) uncounted.set(anchor.target as TargetSpec, main.target)
  return [main, ...anchors]
}

/** `a` to `z`, and then `aa`. */
function letterOf(index: number): string {
  return (index < 26 ? '' : letterOf(Math.floor(index / 26) - 1)) + (10 + (index % 26)).toString(36)
}

/** Sphinx's id. Where it gives two labels the same, as for any two in Chinese, the second keeps its letters. */
function idOf(context: Context, label: string): string {
  const { labelsById } = context.state(state)
  const makeId = context.state(idMaker)
  const id = makeId(`equation-${label}`)
  const name = normalizeName(label)
  if (!labelsById.has(id)) labelsById.set(id, name)
  return labelsById.get(id) === name ? id : `equation-${name.replaceAll(' ', '-')}`
}

/** Gives tags, subequations and further labels their numbers, once the others are counted. */
export function completeNumbers(page: Page): void {
  const subjectOf = page.state(subjects)
  const { uncounted, letters } = page.state(state)
  for (const [spec, from] of uncounted) {
    const subject = subjectOf.get(spec)
    if (!subject) continue
    subject.number = typeof from === 'string' ? tagText(page, from) : from && subjectOf.get(from)?.number
    if (subject.number !== undefined) subject.number += letters.get(spec) ?? ''
  }
}

/** Tags that refer to one another could otherwise double in length at each step. */
const LONGEST_TAG = 200

/** A tag as a link can show it. */
function tagText(page: Page, tex: string): string {
  const resolved = replaceReferences(tex, (label, isFormatted) => {
    const subject = ownNamesOf(page, 'equation').get(normalizeName(label))?.subject
    return (subject && (isFormatted ? formatNumber(page, subject) : subject.number)) || label
  })
  const text = resolved.replace(/\\(?:text|math)[a-z]*|\\([A-Za-z]+|[\s\S])|[${}]/g, (_, name = '') =>
    Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name] : name,
  )
  return text.slice(0, LONGEST_TAG)
}
