import { type Directive, defineDirective, defineRole, h, option, type Role } from '#core'

/** The classes that docutils' HTML5 writer turns into the element of that name. */
const ELEMENT_CLASSES = new Set('b bdi code del dfn i ins kbd mark q s samp small u var'.split(' '))

const plainRole: Role = defineRole({
  options: { class: option.classList },
  run({ content, options: { class: classes = [] } }) {
    const tag = classes.find((name) => ELEMENT_CLASSES.has(name))
    return h(tag ?? 'span', { class: classes.filter((name) => name !== tag) }, content)
  },
})

/** `name` or `name(base)`: declares a role for the whole page. */
export const roleDirective: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: { class: option.classList, language: option.string, format: option.string },
  declare({ args: [argument], options }, context) {
    const declaration = /^([A-Za-z][\w+.:-]*)\s*(?:\(\s*([^\s()]+)\s*\))?$/
    const [, name = '', baseName] =
      declaration.exec(argument) ??
      context.fail('invalid-argument', `"role" needs a name, or name(base), not "${argument}".`)
    const base =
      baseName === undefined
        ? plainRole
        : (context.findRole(baseName) ??
          context.fail('unknown-role', `"${name}" is based on "${baseName}", which is no known role.`))

    const defaults: Record<string, string> = {
      ...base.defaults,
      class: options.class?.join(' ') ?? name.toLowerCase().replace(/[^a-z\d]+/g, '-'),
    }
    for (const key of ['language', 'format'] as const) {
      const value = options[key]
      if (value === undefined) continue
      if (base.options?.[key]) defaults[key] = value
      else {
        const message = `The option "${key}" needs a base role that has it, such as ${name}(${key === 'format' ? 'raw' : 'code'}).`
        context.report('invalid-option', message, { severity: 'error', option: key })
      }
    }
    context.defineRole(name, { ...base, defaults })
  },
  run: () => undefined,
})
