import { identifyTarget } from '../markup/identify-target.js'
import { claimLabel, nameRecord } from '../page/claim-label.js'
import type { BlockLandmark, HeadingLandmark, Landmark, LandmarkElement } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import { emptyAnchor, Section } from '../page/sections.js'
import { applySuffix, isUnlisted } from './heading-attributes.js'
import { planIds } from './id-plan.js'
import { PageHeading, takeStep } from './steps.js'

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
  let previous: Landmark | undefined
  for (const landmark of landmarks) {
    if (landmark.kind === 'heading') identifyHeading(page, landmark, previous)
    else if (landmark.kind === 'block') identifyBlock(page, landmark)
    previous = landmark
  }
  const headings = page.sections.map((section) => new PageHeading(page, section))
  for (const step of page.steps.identify) takeStep(page, (context) => step(headings, context))
}

function identifyHeading(page: Page, landmark: HeadingLandmark, previous: Landmark | undefined): void {
  const { ids, sections } = page
  const { place, suffix } = landmark
  const offset = page.syntax.headingOffset + (landmark.element ? 0 : place.source.headingOffset)
  const section = new Section(landmark, Math.min(6, Math.max(1, landmark.level + offset)), sections.at(-1))
  section.isUnlisted = isUnlisted(landmark, previous)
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

function identifyBlock(page: Page, landmark: BlockLandmark): void {
  const spec = landmark.element?.target
  const [subject = {}, own] = (spec && identifyTarget(page, spec, landmark.place)) ?? []
  let isFree = landmark.takesId && landmark.id === undefined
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

function applyClasses(landmark: LandmarkElement): void {
  const classes = new Set(landmark.labels.flatMap(({ label }) => label.classes ?? []))
  if (classes.size > 0) landmark.addClasses([...classes])
}
