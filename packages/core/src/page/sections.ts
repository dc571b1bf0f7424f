import { flatten, h } from '../nodes/build.js'
import type { HostContent } from '../nodes/content.js'
import type { Heading, Node, Output, Sequence } from '../nodes/nodes.js'
import type { IdRecord, Subject } from './ids.js'
import type { HeadingLandmark } from './landmarks.js'

/** A heading, with its place in the page's outline and its ids. */
export class Section implements Heading, Subject {
  readonly children: Section[] = []
  /** Its ids. The first is the heading's own, and the others are written as empty anchors. */
  readonly ids: IdRecord[] = []
  readonly title: HostContent
  readonly parent: Section | undefined
  /** Its position among its siblings, from 1. */
  readonly position: number
  /** Whether the author or another plugin chose its id, so that it gets no generated one. */
  hasCustomId = false
  /** Whether the author keeps it out of tables of contents. */
  isUnlisted = false
  /** What the table of contents shows in place of the title. */
  tocLabel: string | undefined
  number: string | undefined
  sequence: Sequence | undefined
  /** What the heading shows before its title, such as its number. */
  lead: Output
  /** Each changes what the heading shows, as by adding a permalink. */
  readonly decorations: ((shown: Output) => Output)[] = []

  constructor(
    readonly heading: HeadingLandmark,
    readonly level: number,
    previous: Section | undefined,
  ) {
    this.title = heading.title
    let sibling: Section | undefined
    let parent = previous
    for (; parent && parent.level >= level; parent = parent.parent) sibling = parent
    this.parent = parent
    this.position = (sibling?.position ?? 0) + 1
    parent?.children.push(this)
  }

  /** The heading's own id. */
  get id(): string | undefined {
    return this.ids[0]?.id
  }

  /** The words of its title. */
  get text(): string {
    return this.title.text()
  }

  /** Adds an id. `leads` makes it the heading's own. */
  addId(record: IdRecord, leads = false): void {
    const former = this.ids[0]
    if (former && leads) former.kind = 'alias'
    record.kind = former && !leads ? 'alias' : 'heading'
    if (leads) this.ids.unshift(record)
    else this.ids.push(record)
  }

  /** Writes the level, the ids and what the heading shows into the host's heading. */
  write(): void {
    const { heading, id } = this
    if (this.level !== heading.level) heading.setLevel(this.level)
    if (id !== undefined) heading.set('id', id)
    if (this.ids.length < 2 && !this.lead && this.decorations.length === 0) return
    const shown = [this.lead, this.title]
    const anchors = this.ids.slice(1).map((record) => emptyAnchor(record.id))
    heading.setTitle(
      flatten([anchors, this.decorations.reduce<Output>((output, change) => change(output), shown)]),
    )
  }
}

/** An element that is nothing but a place to link to. */
export function emptyAnchor(id: string): Node {
  return h('span', { id })
}
