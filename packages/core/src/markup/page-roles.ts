import type { RunContext } from '../define/contexts.js'
import type { Role } from '../define/role.js'
import type { Output } from '../nodes/nodes.js'
import type { Page } from '../page/page.js'
import type { RoleCall } from '../syntax/rules.js'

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

/** The roles that a page declares, by their names in lower case. Pass it to `state`. */
export const declaredRoles = (): Map<string, Role> => new Map()

/** A role of the page or of the site. */
export function roleOf(page: Page, name: string): (Role & Partial<ConditionalRole>) | undefined {
  return page.state(declaredRoles).get(name.toLowerCase()) ?? page.syntax.role(name)
}

/** Whether inline markup is ours. If not, it must stay what the host makes of it. */
export function knowsRole(page: Page, call: RoleCall): boolean {
  const role = roleOf(page, call.name)
  return role !== undefined && !call.cellOnly && (role.knows?.(call, page) ?? true)
}

/** On which sides the white space beside some markup of ours vanishes. */
export function trimsOf(page: Page, call: RoleCall): { before: boolean; after: boolean } | undefined {
  return roleOf(page, call.name)?.trims?.(call, page)
}
