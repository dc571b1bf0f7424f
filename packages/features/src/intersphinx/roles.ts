import { type Definitions, defineRole, pending, type Role, splitTitle, textOf } from '#markmoor'
import { PYTHON_ROLES } from '../shared/python-roles.js'
import { linkOrReport } from './link.js'
import type { Projects } from './projects.js'
import { pythonRole } from './python.js'

/** The roles that are a site's own too, each with the kind of object that it links to in another project. */
const STANDARD_ROLES = { ref: /^std:label$/, doc: /^std:doc$/, term: /^std:term$/ }

type StandardRole = keyof typeof STANDARD_ROLES

/** Python's roles, the standard ones over those that the site has, and the `external` form of each. */
export function projectRoles(projects: Projects, local: Definitions['roles']): Record<string, Role> {
  const roles: Record<string, Role> = {}
  const add = (start: string, domain: string, name: string, role: Role) => {
    roles[start + name] = { ...role, aliases: [`${start}${domain}:${name}`] }
  }
  const externals = [undefined, ...projects.prefixes.filter((prefix) => /^[\w.-]+$/.test(prefix))]
  const startOf = (only: string | undefined) => (only ? `external+${only}:` : 'external:')
  for (const name of Object.keys(PYTHON_ROLES)) {
    // The roles of `objects` look in the site first, and then ask here.
    if (!local[name]?.aliases?.includes(`py:${name}`)) add('', 'py', name, pythonRole(name, projects))
    for (const only of externals) add(startOf(only), 'py', name, pythonRole(name, projects, only))
  }
  for (const name of Object.keys(STANDARD_ROLES) as StandardRole[]) {
    if (projects.prefixes.length > 0) add('', 'std', name, standardRole(name, projects, local[name]))
    for (const only of externals)
      add(startOf(only), 'std', name, standardRole(name, projects, undefined, only))
  }
  return roles
}

/** The site's own target comes first. As in Sphinx, another project's page needs that project's prefix. */
function standardRole(role: StandardRole, projects: Projects, local: Role | undefined, only?: string): Role {
  return defineRole({
    content: 'verbatim',
    run(input, context) {
      if (input.text.startsWith('!')) return input.text.slice(1)
      const { title, target } = splitTitle(input, context)
      const whole = context.substitute(target)
      const { name, project = only } = projects.split(whole)
      const search = { name, project, type: STANDARD_ROLES[role] }
      const mayBeOutside = project !== undefined || (role !== 'doc' && projects.find(search))
      if (local && !mayBeOutside) return local.run(input, context)
      return pending(
        (page) => {
          const isOwn =
            role === 'term' ? page.findAmong('term', whole) : role === 'ref' && page.find(whole, 'label')
          return local && isOwn ? local.run(input, context) : linkOrReport(projects, search, title, context)
        },
        textOf(title ?? name),
      )
    },
  })
}
