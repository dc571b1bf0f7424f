import { defineRole, h, type Role, splitTitle } from '#markmoor'
import type { Projects } from './projects.js'

/** Python's roles, each with the kinds of object that it links to. */
export const PYTHON_ROLES: Readonly<Record<string, string>> = {
  attr: 'attribute|property',
  class: 'class|exception|type',
  const: 'data|attribute',
  data: 'data',
  deco: 'function|class',
  exc: 'exception|class',
  func: 'function',
  meth: 'method|classmethod|staticmethod',
  mod: 'module',
  obj: '.*',
  type: 'type|class',
}

/** A Python object as code, and as a link if an inventory has it. `only` names the one project to look in. */
export function pythonRole(role: string, projects: Projects, only?: string): Role {
  const type = new RegExp(`^py:(?:${PYTHON_ROLES[role]})$`)
  return defineRole({
    content: 'verbatim',
    run(input, context) {
      // As in Sphinx, `!` in front makes no link, and `~` shows the last name alone.
      const { title, target } = splitTitle({ ...input, text: input.text.replace(/^!/, '') }, context)
      const { name, project = only } = projects.split(target.replace(/^[~.]+|\(\)$/g, ''))
      const short = target.startsWith('~') ? name.slice(name.lastIndexOf('.') + 1) : name
      const isCalled = role === 'func' || role === 'meth' || target.endsWith('()')
      const code = h('code', {}, title ?? `${role === 'deco' ? '@' : ''}${short}${isCalled ? '()' : ''}`)
      const found = !input.text.startsWith('!') && projects.find({ name, type, project })
      return found ? h('a', { href: found.href }, code) : code
    },
  })
}
