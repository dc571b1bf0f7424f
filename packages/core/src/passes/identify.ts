import type { Sequence, TargetSpec } from '../nodes/nodes.js'
import type { IdRecord, Subject } from '../page/ids.js'
import type { BlockLandmark, HeadingLandmark, LandmarkElement } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import { emptyAnchor, Section } from '../page/sections.js'
import type { Place } from '../page/sources.js'
import { TOC_LABEL } from '../syntax/heading-suffix.js'
import { normalizeName } from '../text/escape.js'
import { planIds } from './id-plan.js'

const HARMLESS_ATTRIBUTES = new Set(['lang', 'dir', 'title'])
const ATTRIBUTE_NAME = /^[A-Za-z][\w:.-]*$/

/** The identify pass: reserves the ids that authors chose, has the others generated, then numbers things. */
export function identify(page: Page): void {
  const { ids, landmarks, syntax } = page
  if (syntax.headingReader.unnamed && syntax.ownsHeadings) ids.plan = planIds(page, ids.slugger.style)
  // The ids of other plugins are out of our hands, so ours give way to them.
  for (const landmark of landmarks) {
    if (landmark.kind !== 'block' || landmark.id === undefined) continue
    ids.slugger.reserve(landmark.id)
    ids.add(landmark.id, 'html', {}, landmark.place)
  }
  for (const landmark of landmarks) {
    if (landmark.kind === 'heading') identifyHeading(page, landmark)
    else if (landmark.kind === 'block') identifyBlock(page, landmark)
  }
  for (const hooks of page.hooks) hooks.identify?.(page)
  for (const hooks of page.hooks) hooks.number?.(page)
}

function identifyHeading(page: Page, landmark: HeadingLandmark): void {
  const { ids, sections } = page
  const { place, suffix } = landmark
  const offset = page.syntax.headingOffset + (landmark.element ? 0 : place.source.headingOffset)
  const section = new Section(landmark, Math.min(6, Math.max(1, landmark.level + offset)), sections.at(-1))
  sections.push(section)

  const foreignId = landmark.id
  if (foreignId !== undefined) section.addId(ids.claim(foreignId, 'heading', section, place))
  if (suffix?.id !== undefined && ids.prefixed(suffix.id) !== foreignId) {
    const record = ids.claim(ids.prefixed(suffix.id), 'heading', section, place)
    record.custom = true
    ids.name(suffix.id, record)
    section.addId(record)
  }
  section.hasCustomId = section.ids.length > 0
  if (suffix) applySuffix(page, section)

  if (landmark.labels.length > 0 || landmark.element) applyLabels(page, section)
}

function applyLabels(page: Page, section: Section): void {
  const { ids } = page
  const { heading: landmark } = section
  applyClasses(landmark)
  const names = landmark.labels.map(({ label, place }) => ({ name: label.name, place }))
  if (landmark.element?.target) names.push({ name: landmark.element.target.name, place: landmark.place })
  for (const { name, place } of names) {
    if (name === undefined) continue
    const same = section.ids.find((record) => record.id === ids.idOfLabel(name))
    // In a plan, the second of two labels that spell one id has a number.
    if (same && !(ids.plan && same.label)) nameRecord(page, name, same)
    else section.addId(claimLabel(page, name, section, place), landmark.id === undefined)
  }
}

function applySuffix(page: Page, section: Section): void {
  const { heading: landmark } = section
  if (landmark.suffix?.classes.length) landmark.addClasses(landmark.suffix.classes)
  for (const [name, value] of landmark.suffix?.pairs ?? []) {
    if (name === TOC_LABEL) section.tocLabel = page.host.decodeEntities(value)
    else if (name === 'class') landmark.addClasses(value.split(/\s+/).filter(Boolean))
    else {
      const advice = adviceAgainst(name, value, page.settings.allowRaw)
      if (advice)
        page.messages.add(
          landmark.place,
          'invalid-option',
          `A heading cannot have the attribute "${name}". ${advice}`,
        )
      else landmark.set(name, value)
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

function identifyBlock(page: Page, landmark: BlockLandmark): void {
  const spec = landmark.element?.target
  const subject: Subject = (spec && page.runner?.number(page, spec)) ?? {}
  let isFree = landmark.takesId && landmark.id === undefined
  const own = spec && claimTarget(page, spec, subject, landmark.place)
  if (own) {
    landmark.set('id', own.id)
    isFree = false
  }
  applyClasses(landmark)
  const named = landmark.labels.filter(({ label }) => label.name !== undefined)
  for (const labelLandmark of named) {
    const name = labelLandmark.label.name as string
    if (own?.id === page.ids.idOfLabel(name)) continue
    const { id } = claimLabel(page, name, subject, labelLandmark.place)
    if (isFree && labelLandmark === named.at(-1)) landmark.set('id', id)
    else labelLandmark.replace([emptyAnchor(id)])
  }
}

function claimTarget(page: Page, spec: TargetSpec, subject: Subject, place: Place): IdRecord | undefined {
  const { ids } = page
  const { name, sequence } = spec
  const among = page.syntax.hasOwnNames(sequence) ? sequence : undefined
  // A name that is apart from the labels must not take a label's id.
  const id = spec.id ?? (among && name && ids.idOfLabel(`${among}-${name}`))
  if (id === undefined) return name === undefined ? undefined : claimLabel(page, name, subject, place)
  const record = ids.claim(ids.prefixed(id), 'target', subject, place)
  if (name !== undefined) nameRecord(page, name, record, among)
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

function nameRecord(page: Page, name: string, record: IdRecord, among?: Sequence): void {
  record.label = normalizeName(name)
  page.ids.name(name, record, among)
}

function applyClasses(landmark: LandmarkElement): void {
  const classes = new Set(landmark.labels.flatMap(({ label }) => label.classes ?? []))
  if (classes.size > 0) landmark.addClasses([...classes])
}
