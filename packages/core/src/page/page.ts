import type { Settings } from '../config/settings.js'
import type { Role } from '../define/role.js'
import type { ConditionalRole } from '../feature.js'
import type { RoleCall } from '../syntax/rules.js'
import type { Syntax } from '../syntax/syntax.js'
import { Budget } from './budget.js'
import type { Host } from './host.js'
import { Ids } from './ids.js'
import type { Landmark } from './landmarks.js'
import { Messages } from './messages.js'
import type { Section } from './sections.js'
import { type Place, pageSource, type Source } from './sources.js'
import { Targets } from './targets.js'

/** All that is known of the page being rendered. The passes fill it in. */
export class Page {
  readonly settings: Settings
  readonly source: Source
  readonly messages: Messages = new Messages()
  readonly dependencies: Set<string> = new Set()
  readonly budget: Budget
  readonly ids: Ids
  readonly targets: Targets
  /** The roles that the page declares. */
  readonly roles: Map<string, Role> = new Map()
  /** Every heading, in page order. */
  readonly sections: Section[] = []
  landmarks: Landmark[] = []
  /** While markup runs, the level of the last heading passed. */
  sectionLevel = 0
  private states: Map<unknown, unknown> | undefined

  constructor(
    readonly syntax: Syntax,
    readonly host: Host,
    readonly path: string | undefined,
  ) {
    this.settings = syntax.settings
    this.source = pageSource(path)
    this.budget = new Budget(this.settings.limits)
    this.ids = new Ids(this.settings, this.messages)
    this.targets = new Targets(this)
  }

  /** A feature's own state for this page. `create` is its key, and is called the first time. */
  state<State>(create: (page: Page) => State): State {
    this.states ??= new Map()
    if (!this.states.has(create)) this.states.set(create, create(this))
    return this.states.get(create) as State
  }

  /** A role of the page or of the site. */
  role(name: string): Role | ConditionalRole | undefined {
    return this.roles.get(name.toLowerCase()) ?? this.syntax.role(name)
  }

  /** Whether inline markup is ours. If not, it must stay what the host makes of it. */
  knows(call: RoleCall): boolean {
    const role = this.role(call.name)
    return role !== undefined && !call.cellOnly && (!('knows' in role) || role.knows(call, this))
  }

  /** On which sides the white space beside some markup of ours vanishes. */
  trims(call: RoleCall): { before: boolean; after: boolean } | undefined {
    const role = this.role(call.name)
    return role && 'knows' in role ? role.trims?.(call, this) : undefined
  }

  /** Applies substitutions to plain text, when that feature is on. */
  substitute(text: string, place: Place, keepCodeSpans = false): string {
    let result = text
    for (const feature of this.syntax.features)
      result = feature.substitute?.(this, result, place, keepCodeSpans) ?? result
    return result
  }
}
