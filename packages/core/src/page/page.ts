import type { Gathered } from '../define/rule.js'
import type { Content } from '../nodes/content.js'
import type { Node, Output, TargetSpec } from '../nodes/nodes.js'
import type { Checks } from '../options/checks.js'
import type { PageOptions, Settings } from '../options/options.js'
import type { Grammar, Syntax } from '../syntax/syntax.js'
import type { DirectiveUse, Host } from './host.js'
import { type IdRecord, Ids, type Subject } from './ids.js'
import type { Landmark, LinkLandmark } from './landmarks.js'
import { Messages } from './messages.js'
import type { Section } from './sections.js'
import { type Place, pageSource, type Source } from './sources.js'

/** A feature's own steps in the passes. Each has its own moment, so the order of features never matters. */
export interface PassHooks {
  /** Applies substitutions to plain text. */
  substitute?(page: Page, text: string, place: Place, keepCodeSpans: boolean): string
  /** Returns what stands in place of a directive's output, if anything does. `next` is a directive right after it. */
  replaceOutput?(page: Page, use: DirectiveUse, ran: Gathered, next?: DirectiveUse): Node[] | undefined
  /** Adds landmarks that the host does not see. */
  gather?(page: Page, landmarks: Landmark[]): Landmark[]
  /** Generates ids, once the custom ones are reserved. */
  identify?(page: Page): void
  /** Numbers things, once all have their ids. */
  number?(page: Page): void
  /** Completes a link, before the links are checked. */
  resolveLink?(page: Page, link: LinkLandmark): void
  /** Sees each address that a pending node gives, since those are no landmarks. It may return another. */
  filledAddress?(page: Page, url: string, place: Place): string | undefined
  /** Runs once every link, pending node and heading is written. */
  finish?(page: Page): void
}

/** What the features of our own plugins can add, beyond what `defineFeature` promises to users. */
export interface PluginParts extends Grammar, PassHooks {
  /** Its markers, by name. */
  markers?: Readonly<Record<string, Marker>>
}

/** The hooks of all features, by their name. Some run for every link, which must not ask each feature in turn. */
export type HookLists = { readonly [Name in keyof PassHooks]-?: readonly NonNullable<PassHooks[Name]>[] }

/** Block markup with no options and no body, such as a label. It works with no `MarkupRunner` in the bundle. */
export interface Marker {
  declare?(page: Page, use: DirectiveUse): void
  expand(page: Page, use: DirectiveUse): Output
}

/** What roles and directives take. The passes reach it only through this, so that ids alone do not bundle it. */
export interface MarkupRunner {
  /** The checks of the options that only roles and directives need. */
  readonly checks: Checks
  /** Throws on a slip in a name that some options give. */
  checkNames(parts: readonly PluginParts[], layers: readonly [Settings, ...PageOptions[]]): void
  /** Adds the spellings, the `features` option and the site's own definitions to the plugins' parts. */
  complete(parts: readonly PluginParts[], settings: Settings): PluginParts[]
  /** Gives a syntax the roles and directives of those parts. */
  extend(syntax: Syntax): void
  /** The define pass, for directives and markers. */
  define(page: Page, uses: readonly DirectiveUse[]): void
  /** Runs a directive. See `expandDirective`. */
  expand(page: Page, use: DirectiveUse, expandBody: () => Content, next?: DirectiveUse): Node[]
  /** Gives a target the next number of its kind, and its id. */
  identify(page: Page, spec: TargetSpec, place: Place): [Subject, IdRecord | undefined]
  /** A target's address with substitutions applied and, in an included file, counted from the page. */
  completeAddress(page: Page, url: string, place: Place): string | undefined
  /** The resolve pass, for links and pending nodes of every kind. */
  resolve(page: Page): void
}

/** How pages with the same settings are read and run. */
export interface Setup {
  readonly syntax: Syntax
  readonly hooks: HookLists
  readonly runner: MarkupRunner | undefined
}

/** All that is known of the page being rendered. The passes fill it in. */
export class Page implements Setup {
  readonly syntax: Syntax
  readonly hooks: HookLists
  readonly runner: MarkupRunner | undefined
  readonly settings: Settings
  readonly source: Source
  readonly messages: Messages = new Messages()
  readonly dependencies: Set<string> = new Set()
  readonly ids: Ids
  /** Every heading, in page order. */
  readonly sections: Section[] = []
  landmarks: Landmark[] = []
  /** While markup runs, the level of the last heading passed. */
  sectionLevel = 0
  private readonly states = new Map<unknown, unknown>()

  constructor(
    { syntax, hooks, runner }: Setup,
    readonly host: Host,
    readonly path: string | undefined,
  ) {
    this.syntax = syntax
    this.hooks = hooks
    this.runner = runner
    this.settings = syntax.settings
    this.source = pageSource(path)
    this.ids = new Ids(this.settings, this.messages)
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
