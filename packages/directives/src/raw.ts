import {
  type Directive,
  defineDirective,
  expectBody,
  expectRawAllowed,
  h,
  isForHtml,
  option,
  rawHtml,
} from '#core'

/** HTML that goes into the page as it is. Text for any other format is left out. */
export const raw: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: { file: option.path, class: option.classList },
  body: 'verbatim',
  run(input, context) {
    const { args, options, body } = input
    expectRawAllowed(context, 'The "raw" directive')
    if (options.file !== undefined && body) {
      context.fail('invalid-option', '"raw" takes a body or the option "file", but not both.')
    }
    if (options.file === undefined) expectBody(input, context)
    if (!isForHtml(args[0])) return undefined
    const html = options.file === undefined ? body : context.readFile(context.resolvePath(options.file))
    return options.class ? h('div', { class: options.class }, rawHtml(html)) : rawHtml(html)
  },
})
