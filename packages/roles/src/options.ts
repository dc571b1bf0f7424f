import type { Filled } from '#core'

/** The options of the `roles` plugin. */
export interface RoleOptions {
  /** What `menuselection` puts between items. @default '‣' */
  menuSeparator?: string
}

declare module '#core' {
  interface PageOptions extends RoleOptions {}
  interface Settings extends Filled<RoleOptions> {}
}

/** The defaults of the `roles` plugin. */
export const roleDefaults: Filled<RoleOptions> = { menuSeparator: '‣' }
