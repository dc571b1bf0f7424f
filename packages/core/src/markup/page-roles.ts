import type { Context } from '../define/contexts.js'
import type { KnownRole, Role } from '../define/role.js'
import type { Page } from '../page/page.js'
import type { RoleCall } from '../syntax/rules.js'

/** The roles that a page declares, by their names in lower case. Pass it to `state`. */
export const declaredRoles = (): Map<string, Role> => new Map()

/** The page as `knows` and `explain` see it. They run while text is read, when the markup has no place yet. */
export function asContext(page: Page): Pick<Context, 'settings' | 'state'> {
  return page as Pick<Page, 'settings'> as Context
}

/** A role of the page or of the site. */
export function roleOf(page: Page, name: string): Role | undefined {
  return page.state(declaredRoles).get(name.toLowerCase()) ?? page.syntax.role(name)
}

/** Whether inline markup is ours. If not, it must stay what the host makes of it. */
export function knowsRole(page: Page, call: RoleCall): boolean {
  const role = roleOf(page, call.name)
  return role !== undefined && Boolean(role.knows?.(call, asContext(page)) ?? true)
}

/** How some markup of ours stands in its paragraph. */
export function standingOf(page: Page, call: RoleCall): KnownRole {
  const known = roleOf(page, call.name)?.knows?.(call, asContext(page))
  return typeof known === 'object' ? known : {}
}

/** On which sides the white space beside some markup of ours vanishes. */
export function trimsOf(page: Page, call: RoleCall): KnownRole['trims'] {
  return standingOf(page, call).trims
}
