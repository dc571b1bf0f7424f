import type { Settings } from './config/settings.js'
import type { RunContext } from './define/contexts.js'
import type { Directive } from './define/directive.js'
import type { Role } from './define/role.js'
import type { Output } from './nodes.js'
import type { Landmark, LinkMark } from './page/landmarks.js'
import type { Page } from './page/page.js'
import type { Place } from './page/sources.js'
import type { BlockRule, InlineRule, RoleCall } from './syntax/rules.js'

/** A role that is ours only when the page knows what it names, as a substitution is. */
export interface ConditionalRole extends Role {
  /** Whether the call is ours. If not, it stays what the host makes of it. */
  knows(call: RoleCall, page: Page): boolean
  /** The code and text of the message for a call that is not ours, if it looks like a slip. */
  explain(call: RoleCall, page: Page): [code: string, message: string] | undefined
  /** What to run in place of a paragraph that holds only this call, if the call gives blocks there. */
  asBlocks?(call: RoleCall, page: Page): ((context: RunContext) => Output) | undefined
  /** On which sides the white space beside a call vanishes. */
  trims?(call: RoleCall, page: Page): { before: boolean; after: boolean } | undefined
}

/**
 * What one plugin adds. Each hook has its own moment in the passes, so the order in which
 * features are added never matters.
 */
export interface Feature {
  roles?: Readonly<Record<string, Role | ConditionalRole>>
  directives?: Readonly<Record<string, Directive>>
  blockRules?(settings: Settings): readonly BlockRule[]
  inlineRules?(settings: Settings): readonly InlineRule[]
  /** The kind of markup whose unknown names are reported while this feature is on. */
  reportsUnknown?: 'roles' | 'directives'
  /** Whether ids written in headings are read, and `headingOffset` applies. */
  ownsHeadings?: boolean
  /** Applies substitutions to plain text. */
  substitute?(page: Page, text: string, place: Place, keepCodeSpans: boolean): string
  /** Adds landmarks that the host does not see. */
  gather?(page: Page, landmarks: Landmark[]): Landmark[]
  /** Generates ids, once the custom ones are reserved. */
  identify?(page: Page): void
  /** Numbers things, once all have their ids. */
  number?(page: Page): void
  /** Completes a link, before the links are checked. */
  resolveLink?(page: Page, link: LinkMark): void
  /** Sees each address that a pending node gives, since those are no landmarks. It may return another. */
  filledAddress?(page: Page, url: string, place: Place): string | undefined
  /** Runs once every link, pending node and heading is written. */
  finish?(page: Page): void
}
