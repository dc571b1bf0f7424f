import { createSlugger, type HeadingReader, type StyleName } from '#slug'
import type { WantedId } from '../nodes/nodes.js'
import type { IdPlan } from '../page/ids.js'
import type { HeadingLandmark, Landmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import { locate, type Place } from '../page/sources.js'

/** The text from which a style's own tool would make a heading's id. */
export function headingText({ host }: Page, heading: HeadingLandmark, reader: HeadingReader): string {
  const decode = (text: string) => host.decodeEntities(text)
  return reader.read({ parts: heading.plainTitle.parts(), source: heading.markdown, decode })
}

/**
 * Plays through the page as such a tool does, since there a label or a footnote reference can use up the
 * number that the next heading would get. Gives nothing for a style that has no such order.
 */
export function planIds(page: Page, style: StyleName | undefined): IdPlan | undefined {
  const { ids } = page
  const { prefix } = ids.slugger
  const slugger = createSlugger({ style, prefix })
  const { reader } = slugger
  const { unnamed } = reader
  if (!unnamed) return undefined
  const landmarks = page.syntax.headingReader.footnotesInPlace ? asWritten(page.landmarks) : page.landmarks
  const plan: IdPlan = { headings: new Map(), labels: new Map(), wanted: new Map() }
  const counts = new Map<string, number>()

  function takeNumber(stem: string, first = 1): string {
    let count = counts.get(stem + first) ?? first
    while (!slugger.reserve(prefix + stem + count)) count++
    counts.set(stem + first, count)
    return prefix + stem + count
  }

  const takeWanted = ({ id, stem = 'id', isUnnamed }: WantedId): string => {
    if (isUnnamed) return takeNumber(unnamed('target'))
    return id && slugger.reserve(prefix + id) ? prefix + id : takeNumber(stem, 0)
  }

  const writtenId = (landmark: HeadingLandmark) =>
    landmark.id ?? (landmark.suffix?.id && ids.prefixed(landmark.suffix.id))
  for (const id of page.settings.reserved) slugger.reserve(id)
  for (const landmark of landmarks) {
    const id = landmark.kind === 'heading' ? writtenId(landmark) : landmark.kind === 'block' && landmark.id
    // A heading's written id is numbered if it is taken, and that uses up a number.
    if (id) slugger[landmark.kind === 'heading' ? 'unique' : 'reserve'](id)
  }
  // The footnote references in a title are numbered before their heading, and listed after it.
  let countedEarly = 0
  for (const landmark of landmarks) {
    if (landmark.kind === 'footnote' && landmark.label !== undefined) slugger.slug(landmark.label)
    else if (landmark.kind === 'footnote' && countedEarly > 0) countedEarly--
    else if (landmark.kind === 'footnote') takeNumber(unnamed('footnote-reference'))
    if (landmark.kind === 'pending' && landmark.pending.ids)
      plan.wanted.set(landmark.pending, landmark.pending.ids.map(takeWanted))
    if (landmark.kind !== 'block' && (landmark.kind !== 'heading' || landmark.isRawHtml)) continue
    const target = landmark.element?.target
    const names = landmark.labels.map(({ label }) => label.name)
    for (const name of [...names, target?.id === undefined ? target?.name : undefined]) {
      if (name === undefined) continue
      const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name
      const id = slugger.label(bare) ? slugger.slug(bare) : takeNumber(unnamed('target'))
      const uses = plan.labels.get(name) ?? []
      uses.push(id)
      plan.labels.set(name, uses)
    }
    if (landmark.kind !== 'heading') continue
    countedEarly = landmark.plainTitle.parts().filter(({ kind }) => kind === 'footnote').length
    for (let left = countedEarly; left > 0; left--) takeNumber(unnamed('footnote-reference'))
    if (!writtenId(landmark)) plan.headings.set(landmark, slugger.slug(headingText(page, landmark, reader)))
  }
  return plan
}

/** The landmarks, with those of each footnote's text moved up to the line on which that is written. */
function asWritten(landmarks: readonly Landmark[]): readonly Landmark[] {
  const isText = (each: Landmark) => each.kind === 'footnote' && each.label !== undefined
  if (!landmarks.some(isText)) return landmarks
  const lineOf = (place: Place) => locate(place.source.includers?.[0] ?? place).line
  let line = 0
  return landmarks
    .map((landmark) => {
      // The others keep their order, whatever their lines: a glossary may be sorted.
      line = Math.max(isText(landmark) ? 0 : line, lineOf(landmark.place))
      return { landmark, line }
    })
    .sort((a, b) => a.line - b.line)
    .map(({ landmark }) => landmark)
}
