import { type Definitions, type Directive, label, option } from '#markmoor'

/** The same directives with the option `label`, which is MyST's word for `name`. */
export function withLabels(directives: Definitions['directives']): Record<string, Directive> {
  return Object.fromEntries(
    Object.entries(directives).flatMap(([name, directive]) =>
      // A name with a space is that of a feature's own markup.
      name.includes(' ') ? [] : [[name, directive.options?.label ? directive : withLabel(directive)]],
    ),
  )
}

function withLabel(directive: Directive): Directive {
  const own = directive.options ?? {}
  return {
    ...directive,
    options: { ...own, label: option.string },
    run(input, context) {
      const name = input.options.label as string | undefined
      if (!name) return directive.run(input, context)
      if ('name' in own && input.options.name === undefined)
        return directive.run({ ...input, options: { ...input.options, name } }, context)
      return [label({ name }), directive.run(input, context)]
    },
  }
}
