import { type Directive, defineDirective } from '#markmoor'
import { typedOptions } from './typed-options.js'

const MARKDOWN_IMAGE =
  /^!\[(?<alt>[^\]]*)\]\(\s*<?(?<src>[^\s<>)]+)>?(?:\s+"[^"]*")?\s*\)(?:\{(?<attributes>[^{}]*)\})?\s*/
const HTML_IMAGE = /^<img\s(?<attributes>[^<>]*)>\s*/
const ATTRIBUTE = /(?<![\w-])([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g

/** A figure whose body starts with its image, in Markdown or HTML. The argument is its name. */
export function figureMd(figure: Directive): Directive {
  return defineDirective({
    arguments: { optional: 1, spaces: true },
    body: 'verbatim',
    options: { ...figure.options },
    run(input, context) {
      const {
        body,
        bodyLine,
        args: [name],
      } = input
      const image = MARKDOWN_IMAGE.exec(body) ?? HTML_IMAGE.exec(body)
      const { attributes = '', ...inMarkdown } = image?.groups ?? {}
      const pairs = [...attributes.matchAll(ATTRIBUTE)].map(([, key, ...values]) => [key, values.join('')])
      const written: Record<string, string | undefined> = { ...inMarkdown, ...Object.fromEntries(pairs) }
      if (!image || !written.src)
        return context.fail('invalid-body', '"figure-md" needs an image, and then a caption.')

      // The directive's own `class` and `width` are the figure's, and the image has those written with it.
      const { class: figclass, width: figwidth, ...others }: Record<string, unknown> = input.options
      const options: Record<string, unknown> = { ...others, figclass, figwidth, ...(name && { name }) }
      const { alt, width, height } = written
      Object.assign(options, typedOptions(figure, { alt, width, height, class: written.class }, context))
      const caption = context.parseBlocks(body.slice(image[0].length), {
        line: bodyLine + image[0].split('\n').length - 1,
      })
      return figure.run({ ...input, args: [written.src], options, body: caption }, context)
    },
  })
}
