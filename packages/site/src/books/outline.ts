import { ownChapter, type Page, type Sequence, subjects, type WrittenToctree, writtenToctrees } from '#core'

/** What the numbering of a book needs of a page, in page order. */
export type OutlineItem =
  | { kind: 'heading'; level: number; id?: string | undefined }
  /** A target that takes the next number of its kind, with its ids. */
  | { kind: 'counted'; sequence: Sequence; ids: string[] }
  | { kind: 'toctree'; list: WrittenToctree }
  /** Closes the sections below the top one, so that the lists after it stand right under that. */
  | { kind: 'end' }

/** A page as a part of a book. */
export interface Outline {
  items: OutlineItem[]
  /** Whether it gives itself a chapter number, so that a book leaves its numbers alone. */
  isChapter?: boolean
}

/** The outline of a finished page. */
export function outlineOf(page: Page): Outline {
  const lists = page.state(writtenToctrees)
  const subjectOf = page.state(subjects)
  const ids = new Map<object, string[]>()
  if (subjectOf.size > 0)
    for (const { id, subject } of page.ids.records.values())
      ids.set(subject, [...(ids.get(subject) ?? []), id])
  const sections = page.sections.values()
  const items = page.landmarks.flatMap((landmark): OutlineItem | [] => {
    if (landmark.kind === 'heading') {
      const section = sections.next().value
      return section ? { kind: 'heading', level: section.level, id: section.id } : []
    }
    const list = landmark.kind === 'pending' && lists.get(landmark.pending)
    if (list) return { kind: 'toctree', list }
    const spec = landmark.kind === 'block' ? landmark.element?.target : undefined
    const subject = spec && spec.number === undefined ? subjectOf.get(spec) : undefined
    if (subject?.number === undefined || subject.sequence === undefined) return []
    const sequence = page.syntax.sequences.get(subject.sequence)?.counter ?? subject.sequence
    return { kind: 'counted', sequence, ids: ids.get(subject) ?? [] }
  })
  return { items, ...(page.state(ownChapter).pathOf && { isChapter: true }) }
}
