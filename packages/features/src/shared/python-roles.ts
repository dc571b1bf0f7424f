import { h, type Output, type RoleInput, type RunContext, splitTitle } from '#markmoor'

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

/** What one of Python's roles says. */
export interface PythonReference {
  /** Without its signs and parentheses. */
  name: string
  /** Whether no `!` stands in front. */
  isLink: boolean
  /** Whether a dot in front asks for the nearest object whose name ends so. */
  isPartial: boolean
  /** The code that it shows, given the name without any project's prefix. */
  show(name: string): Output
}

/** Reads a role's text. As in Sphinx, `~` in front shows the last name alone. */
export function readPythonReference(
  role: string,
  input: RoleInput,
  context: RunContext,
  parentheses = true,
): PythonReference {
  const { title, target } = splitTitle({ ...input, text: input.text.replace(/^!/, '') }, context)
  const isCalled = parentheses && (role === 'func' || role === 'meth' || target.endsWith('()'))
  return {
    name: target.replace(/^[~.]+|\(\)$/g, ''),
    isLink: !input.text.startsWith('!'),
    isPartial: /^~?\./.test(target),
    show(name) {
      const short = /^\.?~/.test(target) ? name.slice(name.lastIndexOf('.') + 1) : name
      return h('code', {}, title ?? `${role === 'deco' ? '@' : ''}${short}${isCalled ? '()' : ''}`)
    },
  }
}
