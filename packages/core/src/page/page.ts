import type { Gathered } from '../define/rule.js'
import type { FeatureSteps } from '../define/steps.js'
import type { FinishedPage, Node } from '../nodes/nodes.js'
import type { Settings } from '../options/options.js'
import type { Syntax } from '../syntax/syntax.js'
import type { DirectiveUse, Host } from './host.js'
import { Ids } from './ids.js'
import type { Landmark } from './landmarks.js'
import { Messages } from './messages.js'
import type { Section } from './sections.js'
import { type Place, pageSource, type Source } from './sources.js'

/** Returns what stands in place of a directive's output, if anything does. `next` is a directive right after it. */
export type RowRule = (
  page: Page,
  use: DirectiveUse,
  ran: Gathered,
  next?: DirectiveUse,
) => Node[] | undefined

/** How pages with the same settings are read and run. */
export interface Setup {
  readonly syntax: Syntax
  readonly steps: Steps
  readonly rows: readonly RowRule[]
}

/** The steps of all features, by their name. Some run for every link, which must not ask each feature in turn. */
export type Steps = {
  readonly [Name in 'identify' | 'link' | 'find' | 'finish']: readonly NonNullable<FeatureSteps[Name]>[]
} & {
  /** Each of these makes its own context, since a context can call them. */
  readonly substitute: readonly ((page: Page, text: string, place: Place, isMarkdown: boolean) => string)[]
}

/** All that is known of the page being rendered. The passes fill it in. */
export class Page implements Setup {
  readonly syntax: Syntax
  readonly steps: Steps
  readonly rows: readonly RowRule[]
  readonly settings: Settings
  readonly source: Source
  readonly messages: Messages = new Messages()
  readonly dependencies: Set<string> = new Set()
  readonly ids: Ids
  /** Every heading, in page order. */
  readonly sections: Section[] = []
  landmarks: Landmark[] = []
  /** What makes each of the page's own additions to the site's index. */
  readonly sharing: Map<string, (page: FinishedPage) => unknown> = new Map()
  /** Whether it has asked what other pages add to the index. */
  readsShared = false
  /** While markup runs, the level of the last heading passed. */
  sectionLevel = 0
  private readonly states = new Map<unknown, unknown>()

  constructor(
    { syntax, steps, rows }: Setup,
    readonly host: Host,
    readonly path: string | undefined,
    text: string,
  ) {
    this.syntax = syntax
    this.steps = steps
    this.rows = rows
    this.settings = syntax.settings
    this.source = pageSource(path)
    this.ids = new Ids(this.settings, this.messages, path, text)
  }

  /** Some state for this page. `create` is its key, and is called the first time. */
  state<State>(create: (page: Page) => State): State {
    let state = this.states.get(create) as State
    if (state === undefined && !this.states.has(create)) {
      state = create(this)
      this.states.set(create, state)
    }
    return state
  }
}
