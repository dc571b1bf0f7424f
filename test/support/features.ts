import { directives as directivesFeature } from '#directives'
import { roles as rolesFeature } from '#roles'

/** What the built-in features define, by name. */
export const [roles, directives] = [rolesFeature, directivesFeature].map(({ setup, options }) =>
  setup(options),
)
