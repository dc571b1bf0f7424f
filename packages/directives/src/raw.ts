import { type Directive, defineDirective, expectBody, h, option, rawHtml } from '#core'

/** HTML that goes into the page as it is. Text for any other format is left out. */
export const raw: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: { file: option.path, class: option.classList },
  body: 'verbatim',
  run(input, context) {
    const { args, options, body } = input
    if (!context.settings.allowRaw) {
      context.fail('disabled', 'The "raw" directive is off until the site sets the allowRaw option.')
    }
    if (options.file !== undefined && body) {
      context.fail('invalid-option', '"raw" takes a body or the option "file", but not both.')
    }
    if (options.file === undefined) expectBody(input, context)
    if (!args[0].toLowerCase().split(/\s+/).includes('html')) return undefined
    const html = options.file === undefined ? body : context.readFile(context.resolvePath(options.file))
    return options.class ? h('div', { class: options.class }, rawHtml(html)) : rawHtml(html)
  },
})
