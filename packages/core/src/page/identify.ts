import type { TargetSpec } from '../nodes.js'
import { TOC_LABEL } from '../syntax/heading-suffix.js'
import { normalizeName } from '../text/escape.js'
import { planIds } from './id-plan.js'
import type { IdRecord, Subject } from './ids.js'
import type { BlockMark, HeadingMark, Spot } from './landmarks.js'
import { numberTarget } from './numbers.js'
import type { Page } from './page.js'
import { emptyAnchor, Section } from './sections.js'
import type { Place } from './sources.js'

const HARMLESS_ATTRIBUTES = new Set(['lang', 'dir', 'title'])
const ATTRIBUTE_NAME = /^[A-Za-z][\w:.-]*$/

/** The identify pass: reserves the ids that authors chose, has the others generated, then numbers things. */
export function identify(page: Page): void {
  const { ids, landmarks, syntax } = page
  if (syntax.headingReader.unnamed && syntax.features.some(({ ownsHeadings }) => ownsHeadings))
    ids.plan = planIds(page, ids.slugger.style)
  // The ids of other plugins are out of our hands, so ours give way to them.
  for (const mark of landmarks) {
    if (mark.kind !== 'block' || mark.id === undefined) continue
    ids.slugger.reserve(mark.id)
    ids.add(mark.id, 'html', {}, mark.place)
  }
  for (const mark of landmarks) {
    if (mark.kind === 'heading') identifyHeading(page, mark)
    else if (mark.kind === 'block') identifyBlock(page, mark)
  }
  for (const feature of syntax.features) feature.identify?.(page)
  for (const feature of syntax.features) feature.number?.(page)
}

function identifyHeading(page: Page, mark: HeadingMark): void {
  const { ids, sections } = page
  const { place, suffix } = mark
  const offset = page.syntax.headingOffset + (mark.element ? 0 : place.source.headingOffset)
  const section = new Section(mark, Math.min(6, Math.max(1, mark.level + offset)), sections.at(-1))
  sections.push(section)

  const foreignId = mark.id
  if (foreignId !== undefined) section.addId(ids.claim(foreignId, 'heading', section, place))
  if (suffix?.id !== undefined && ids.prefixed(suffix.id) !== foreignId) {
    const record = ids.claim(ids.prefixed(suffix.id), 'heading', section, place)
    record.custom = true
    ids.name(suffix.id, record)
    section.addId(record)
  }
  section.hasCustomId = section.ids.length > 0
  if (suffix) applySuffix(page, section)

  if (mark.labels.length > 0 || mark.element) applyLabels(page, section)
}

function applyLabels(page: Page, section: Section): void {
  const { ids } = page
  const { mark } = section
  applyClasses(mark)
  const names = mark.labels.map(({ label, place }) => ({ name: label.name, place }))
  if (mark.element?.target) names.push({ name: mark.element.target.name, place: mark.place })
  for (const { name, place } of names) {
    if (name === undefined) continue
    const same = section.ids.find((record) => record.id === ids.idOfLabel(name))
    // In a plan, the second of two labels that spell one id has a number.
    if (same && !(ids.plan && same.label)) nameRecord(page, name, same)
    else section.addId(claimLabel(page, name, section, place), mark.id === undefined)
  }
}

function applySuffix(page: Page, section: Section): void {
  const { mark } = section
  if (mark.suffix?.classes.length) mark.addClasses(mark.suffix.classes)
  for (const [name, value] of mark.suffix?.pairs ?? []) {
    if (name === TOC_LABEL) section.tocLabel = page.host.decodeEntities(value)
    else if (name === 'class') mark.addClasses(value.split(/\s+/).filter(Boolean))
    else {
      const advice = adviceAgainst(name, value, page.settings.allowRaw)
      if (advice)
        page.messages.add(
          mark.place,
          'invalid-option',
          `A heading cannot have the attribute "${name}". ${advice}`,
        )
      else mark.set(name, value)
    }
  }
}

/** Why a heading cannot have an attribute, if it cannot. */
function adviceAgainst(name: string, value: string, allowRaw: boolean): string | undefined {
  if (name === 'id') return `Write it as #${value}.`
  if (!ATTRIBUTE_NAME.test(name)) return 'If the braces are words, put a backslash before them.'
  // A flag such as `data-search-exclude` has no value in which to carry a script.
  const isFlag = name.startsWith('data-') && (value === '' || value === name)
  return allowRaw || isFlag || HARMLESS_ATTRIBUTES.has(name) ? undefined : 'It needs the allowRaw option.'
}

function identifyBlock(page: Page, mark: BlockMark): void {
  const spec = mark.element?.target
  const subject: Subject = spec ? numberTarget(page, spec) : {}
  let isFree = mark.takesId && mark.id === undefined
  const own = spec && claimTarget(page, spec, subject, mark.place)
  if (own) {
    mark.set('id', own.id)
    isFree = false
  }
  applyClasses(mark)
  const named = mark.labels.filter(({ label }) => label.name !== undefined)
  for (const labelMark of named) {
    const name = labelMark.label.name as string
    if (own?.id === page.ids.idOfLabel(name)) continue
    const { id } = claimLabel(page, name, subject, labelMark.place)
    if (isFree && labelMark === named.at(-1)) mark.set('id', id)
    else labelMark.replace([emptyAnchor(id)])
  }
}

function claimTarget(page: Page, spec: TargetSpec, subject: Subject, place: Place): IdRecord | undefined {
  const { ids } = page
  if (spec.id === undefined)
    return spec.name === undefined ? undefined : claimLabel(page, spec.name, subject, place)
  const record = ids.claim(ids.prefixed(spec.id), 'target', subject, place)
  if (spec.name !== undefined) nameRecord(page, spec.name, record, spec.sequence === 'equation')
  return record
}

function claimLabel(page: Page, name: string, subject: Subject, place: Place): IdRecord {
  const { ids } = page
  const wanted = ids.plan?.labels.get(name)?.shift() ?? ids.idOfLabel(name)
  // Where a style leaves nothing of the name, it counts as it does for a heading.
  const record = wanted
    ? ids.claim(wanted, 'target', subject, place)
    : ids.add(ids.slugger.slug(name), 'target', subject, place)
  if ((!wanted || record.id === wanted) && ids.names.has(normalizeName(name))) {
    page.messages.add(
      place,
      'duplicate-id',
      `The label "${name}" is taken. Names match whatever their case or spacing.`,
    )
  }
  nameRecord(page, name, record)
  return record
}

function nameRecord(page: Page, name: string, record: IdRecord, isEquation = false): void {
  record.label = normalizeName(name)
  page.ids.name(name, record, isEquation)
}

function applyClasses(spot: Spot): void {
  const classes = new Set(spot.labels.flatMap(({ label }) => label.classes ?? []))
  if (classes.size > 0) spot.addClasses([...classes])
}
