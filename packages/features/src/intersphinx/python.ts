import { defineRole, h, type Role } from '#markmoor'
import { PYTHON_ROLES, readPythonReference } from '../shared/python-roles.js'
import type { Projects } from './projects.js'

/** A Python object as code, and as a link if an inventory has it. `only` names the one project to look in. */
export function pythonRole(role: string, projects: Projects, only?: string): Role {
  const type = new RegExp(`^py:(?:${PYTHON_ROLES[role]})$`)
  return defineRole({
    content: 'verbatim',
    run(input, context) {
      const reference = readPythonReference(role, input, context)
      const { name, project = only } = projects.split(reference.name)
      const found = reference.isLink && projects.find({ name, type, project })
      return found ? h('a', { href: found.href }, reference.show(name)) : reference.show(name)
    },
  })
}
