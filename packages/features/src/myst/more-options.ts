import { type Definitions, type Directive, label, option } from '#markmoor'

/** The same directives with `label`, which is `name`, and with `filename`, which is the caption of code. */
export function withMystOptions(directives: Definitions['directives']): Record<string, Directive> {
  return Object.fromEntries(
    Object.entries(directives).flatMap(([name, directive]) =>
      // A name with a space is that of a feature's own markup.
      name.includes(' ') || directive.options?.label ? [] : [[name, extended(directive)]],
    ),
  )
}

function extended(directive: Directive): Directive {
  const own = directive.options ?? {}
  const isCode = 'emphasize-lines' in own
  return {
    ...directive,
    options: { ...own, label: option.string, ...(isCode && { filename: option.string }) },
    run(input, context) {
      const { label: name, filename } = input.options as { label?: string; filename?: string }
      // A file's name is no Markdown, as a caption is.
      const caption = filename && { caption: filename.replace(/[!-/:-@[-`{-~]/g, '\\$&') }
      const takesName = 'name' in own && input.options.name === undefined
      const options = { ...caption, ...input.options, ...(takesName && name && { name }) }
      const output = directive.run({ ...input, options }, context)
      return name && !takesName ? [label({ name }), output] : output
    },
  }
}
