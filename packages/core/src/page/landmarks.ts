import type { HeadingSuffix } from '#ids'
import type { HostContent } from '../nodes/content.js'
import type { Element, Label, Node, Pending } from '../nodes/nodes.js'
import type { Place } from './sources.js'

/**
 * What the later passes need of the expanded page. The adapter lists these in page order, and
 * each is a handle through which the core changes the host's tokens or nodes.
 */
export type Landmark =
  HeadingLandmark | BlockLandmark | LinkLandmark | HtmlLandmark | PendingLandmark | FootnoteLandmark

/** A label, where it stands. It leaves nothing in the page unless it is replaced. */
export interface LabelLandmark {
  readonly label: Label
  readonly place: Place
  replace(nodes: Node[]): void
}

/** What headings and other blocks share. */
export interface LandmarkElement {
  readonly place: Place
  /** The element that it was written from, if it is ours. */
  readonly element: Element | undefined
  /** The labels right before it. */
  readonly labels: readonly LabelLandmark[]
  /** The id that it has already. */
  readonly id: string | undefined
  set(name: string, value: string): void
  addClasses(classes: readonly string[]): void
}

/** A heading. */
export interface HeadingLandmark extends LandmarkElement {
  readonly kind: 'heading'
  readonly level: number
  readonly title: HostContent
  /** The title as the author wrote it, before smart punctuation and emoji. */
  readonly plainTitle: HostContent
  /** The title's Markdown. */
  readonly markdown: string
  readonly suffix: HeadingSuffix | undefined
  /** Whether it stands in raw HTML. */
  readonly isRawHtml?: true
  setLevel(level: number): void
  setTitle(nodes: Node[]): void
  /** Puts the heading in `wrapper`, before the wrapper's own children. */
  wrap(wrapper: Element): void
}

/** Anything else that has an id, is a target, or follows a label. Labels before nothing get one too. */
export interface BlockLandmark extends LandmarkElement {
  readonly kind: 'block'
  /** Whether an id that is set on it will reach the HTML. */
  readonly takesId: boolean
}

/** A link or an image. */
export interface LinkLandmark {
  readonly kind: 'link' | 'image'
  readonly place: Place
  /** Whether a role or directive wrote it, in which case its address is complete already. */
  readonly isOurs: boolean
  /** Whether it stands in raw HTML. */
  readonly isRawHtml?: true
  /** Whether its address comes from a link definition, which is rebased where it stands. */
  isDefined(): boolean
  /** Setting `undefined` leaves the text and takes the address away. */
  url: string | undefined
  /** Whether it is a link with no text. */
  readonly isEmpty: boolean
  /** Gives an empty link its text. */
  fill(nodes: Node[]): void
}

/** Raw HTML. */
export interface HtmlLandmark {
  readonly kind: 'html'
  readonly place: Place
  html: string
  /** What stands between this tag and a later one, if both are in one line of text. */
  contentBefore(later: HtmlLandmark): HostContent | undefined
}

/** A reference to a footnote or the start of its text, each of which uses up an id under some styles. */
export interface FootnoteLandmark {
  readonly kind: 'footnote'
  readonly place: Place
  /** Set for its text. Those come last, wherever they are written. */
  readonly label?: string | undefined
}

/** A pending node, where it stands. */
export interface PendingLandmark {
  readonly kind: 'pending'
  readonly place: Place
  readonly pending: Pending
  readonly isInline: boolean
  readonly isInHeading: boolean
  readonly isInLink: boolean
  replace(nodes: Node[]): void
}

/** The landmark of labels that have no block after them. */
export function looseLabels(place: Place, labels: readonly LabelLandmark[]): BlockLandmark {
  return {
    kind: 'block',
    place,
    element: undefined,
    labels,
    id: undefined,
    takesId: false,
    set() {},
    addClasses() {},
  }
}
