import {
  type Context,
  defineRole,
  type FinishedPage,
  h,
  type Output,
  pending,
  type Role,
  textOf,
} from '#markmoor'
import { PYTHON_ROLES, type PythonReference, readPythonReference } from '../shared/python-roles.js'
import { findObject, type Located } from './catalogue.js'
import { currentScope, dotted, type Scope } from './scope.js'

/** What a partial name may also be where nothing of the role's own kinds fits. */
const SECOND_CHOICES: Readonly<Record<string, string>> = {
  class: 'data|attribute|property',
  attr: 'method',
  meth: 'property',
}

/** `py:func` and its kin, with and without `py:`. As in Sphinx, a name that nothing has is code, and no fault. */
export function pythonRoles(parentheses: boolean): Record<string, Role> {
  return Object.fromEntries(Object.keys(PYTHON_ROLES).map((name) => [name, pythonRole(name, parentheses)]))
}

function pythonRole(role: string, parentheses: boolean): Role {
  return defineRole({
    content: 'verbatim',
    aliases: [`py:${role}`],
    run(input, context) {
      const { name, isLink, isPartial, show } = readPythonReference(role, input, context, parentheses)
      if (!isLink) return show(name)
      // What stands before a colon is another project's prefix.
      return objectLink(role, { name, isPartial }, show(name.replace(/^[\w.-]+:(?!:)/, '')), context)
    },
  })
}

/** Some words, as a link if a role finds an object by a name: in the site, or else in another project. */
export function objectLink(
  role: string,
  { name, isPartial }: Pick<PythonReference, 'name' | 'isPartial'>,
  shown: Output,
  context: Context,
): Output {
  const scope = { ...context.state(currentScope) }
  return pending((page) => {
    const own = isPartial ? findPartial(name, role, scope, page) : findWhole(name, role, scope, page)
    const href = own ? page.hrefOf(own.path, own.id) : page.findAny(name, `py:${role}`)?.href
    return href === undefined ? shown : h('a', { href }, shown)
  }, textOf(shown))
}

/** The name as it is, then within the current class and module. Sphinx does not look at the object's kind here. */
function findWhole(
  name: string,
  role: string,
  { module, class: owner }: Scope,
  page: FinishedPage,
): Located | undefined {
  const within =
    role === 'mod' ? [] : [dotted(owner, name), dotted(module, name), dotted(module, owner, name)]
  return findObject([name, ...within], /^py:/, page)
}

/** The other way round, and then any name that ends so. */
function findPartial(
  name: string,
  role: string,
  { module, class: owner }: Scope,
  page: FinishedPage,
): Located | undefined {
  const among = (kinds: string | undefined) => {
    const type = new RegExp(`^py:(?:${kinds})$`)
    return findObject(
      [dotted(module, module && owner, name), dotted(module, name), name, `.${name}`],
      type,
      page,
    )
  }
  return among(PYTHON_ROLES[role]) ?? among(SECOND_CHOICES[role] ?? '')
}
