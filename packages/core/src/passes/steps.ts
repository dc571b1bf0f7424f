// What the steps of features are given.
import type { Context } from '../define/contexts.js'
import type { EditableHeading, Link } from '../define/steps.js'
import { finishedPage } from '../lookup/finished-page.js'
import { FullContext } from '../markup/context.js'
import { flatten } from '../nodes/build.js'
import type { Output } from '../nodes/nodes.js'
import { Fault } from '../page/fault.js'
import type { LinkLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import type { Place } from '../page/sources.js'

/** Takes a step at some place, by default the page's start. `context.fail` ends it with a message there. */
export function takeStep(
  page: Page,
  step: (context: Context) => void,
  place: Place = { source: page.source, point: () => ({ line: 1, column: 1 }) },
): void {
  try {
    step(new FullContext(page, place))
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    page.messages.add(place, error.code, error.message)
  }
}

/** Shows a link to each feature. */
export function showLink(page: Page, link: Link, place: Place): void {
  for (const step of page.steps.link)
    takeStep(page, (context) => step(link, page.state(finishedPage), context), place)
}

/** A link of the page, as a step sees it. */
export class PageLink implements Link {
  readonly kind: Link['kind']
  readonly origin: Link['origin']
  isEmpty: boolean
  readonly #landmark: LinkLandmark

  constructor(
    landmark: LinkLandmark,
    readonly written: string,
  ) {
    this.#landmark = landmark
    this.kind = landmark.kind
    this.origin = landmark.isOurs ? 'markup' : 'markdown'
    this.isEmpty = landmark.isEmpty
  }

  get url(): string {
    return this.#landmark.url ?? ''
  }

  set url(url: string) {
    this.#landmark.url = url
  }

  fill(text: Output): void {
    if (this.isEmpty) this.#landmark.fill(flatten(text))
    this.isEmpty = false
  }
}

/** A heading of the page, as a step sees it. */
export class PageHeading implements EditableHeading {
  readonly level: number
  readonly #page: Page
  readonly #section: Section

  constructor(page: Page, section: Section) {
    this.level = section.level
    this.#page = page
    this.#section = section
  }

  get id(): string | undefined {
    return this.#section.id
  }

  get text(): string {
    return this.#section.text
  }

  addId(id: string): void {
    const { ids } = this.#page
    const section = this.#section
    const prefixed = ids.prefixed(id)
    if (!section.ids.some((record) => record.id === prefixed))
      section.addId(ids.claim(prefixed, 'heading', section, section.heading.place))
  }

  decorate(change: (shown: Output) => Output): void {
    this.#section.decorations.push(change)
  }
}
