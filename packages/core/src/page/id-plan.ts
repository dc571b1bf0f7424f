import { createSlugger, type HeadingReader, type StyleName } from '#slug'
import type { HeadingMark } from './landmarks.js'
import type { Page } from './page.js'

/** The text from which a style's own tool would make a heading's id. */
export function headingText({ host }: Page, heading: HeadingMark, reader: HeadingReader): string {
  const decode = (text: string) => host.decodeEntities(text)
  return reader.read({ parts: heading.plainTitle.parts(), source: heading.markdown, decode })
}

/** The ids of a page's headings and labels, under a style whose tool hands them out in page order. */
export interface IdPlan {
  readonly headings: Map<HeadingMark, string>
  /** The id for each use of a label's name. */
  readonly labels: Map<string, string[]>
}

/**
 * Plays through the page as such a tool does, since there a label or a footnote reference can use up the
 * number that the next heading would get. Gives nothing for a style that has no such order.
 */
export function planIds(page: Page, style: StyleName | undefined): IdPlan | undefined {
  const { ids, landmarks } = page
  const { prefix } = ids.slugger
  const slugger = createSlugger({ style, prefix })
  const { reader } = slugger
  const { unnamed } = reader
  if (!unnamed) return undefined
  const plan: IdPlan = { headings: new Map(), labels: new Map() }
  const counts = new Map<string, number>()

  function takeNumber(stem: string): string {
    let count = counts.get(stem) ?? 1
    while (!slugger.reserve(prefix + stem + count)) count++
    counts.set(stem, count)
    return prefix + stem + count
  }

  const writtenId = (mark: HeadingMark) => mark.id ?? (mark.suffix?.id && ids.prefixed(mark.suffix.id))
  for (const id of page.settings.reserved) slugger.reserve(id)
  for (const mark of landmarks) {
    const id = mark.kind === 'heading' ? writtenId(mark) : mark.kind === 'block' && mark.id
    if (id) slugger.reserve(id)
  }
  // The footnote references in a title are numbered before their heading, and listed after it.
  let countedEarly = 0
  for (const mark of landmarks) {
    if (mark.kind === 'footnote' && countedEarly > 0) countedEarly--
    else if (mark.kind === 'footnote') takeNumber(unnamed('footnote-reference'))
    if (mark.kind !== 'block' && (mark.kind !== 'heading' || mark.isRawHtml)) continue
    const target = mark.element?.target
    const names = mark.labels.map(({ label }) => label.name)
    for (const name of [...names, target?.id === undefined ? target?.name : undefined]) {
      if (name === undefined) continue
      const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name
      const id = slugger.label(bare) ? slugger.slug(bare) : takeNumber(unnamed('target'))
      const uses = plan.labels.get(name) ?? []
      uses.push(id)
      plan.labels.set(name, uses)
    }
    if (mark.kind !== 'heading') continue
    countedEarly = mark.plainTitle.parts().filter(({ kind }) => kind === 'footnote').length
    for (let left = countedEarly; left > 0; left--) takeNumber(unnamed('footnote-reference'))
    if (!writtenId(mark)) plan.headings.set(mark, slugger.slug(headingText(page, mark, reader)))
  }
  return plan
}
