// The options that mystmd and Jupyter Book give to the built-in directives.
import { type Definitions, type Directive, option } from '#markmoor'
import { accepted } from '../shared/accepted.js'

/** The same directives, with `filename` on code, and with the ways in which an admonition is folded. */
export function withMystOptions(directives: Definitions['directives']): Record<string, Directive> {
  return Object.fromEntries(
    Object.entries(directives).map(([name, directive]) => {
      const own = directive.options ?? {}
      if ('emphasize-lines' in own) return [name, withFilename(directive)]
      return [name, 'collapsible' in own ? withDropdown(directive) : directive]
    }),
  )
}

/** `filename` is the caption of code, and `lang` the language of a file. */
function withFilename(directive: Directive): Directive {
  const isOfFile = directive.options?.language !== undefined
  return {
    ...directive,
    options: { ...directive.options, filename: option.string, ...(isOfFile && { lang: option.string }) },
    run(input, context) {
      const { filename, lang: language } = input.options as { filename?: string; lang?: string }
      // A file's name is no Markdown, as a caption is.
      const caption = filename && { caption: filename.replace(/[!-/:-@[-`{-~]/g, '\\$&') }
      return directive.run({ ...input, options: { ...caption, language, ...input.options } }, context)
    },
  }
}

/** The class `dropdown` folds an admonition, and so does `open`, which also says how it starts. */
function withDropdown(directive: Directive): Directive {
  return {
    ...directive,
    options: { ...directive.options, open: option.flag, ...accepted('icon') },
    run(input, context) {
      const { class: classes = [], open } = input.options
      const isFolded = open !== undefined || classes.includes('dropdown')
      const collapsible = isFolded && (open || classes.includes('toggle-shown') ? 'open' : 'closed')
      return directive.run({ ...input, options: { collapsible, ...input.options } }, context)
    },
  }
}
