import { type Directive, defineDirective, h, image, imageOptions, option, target } from '#core'
import { captioned } from './captions.js'
import { widthStyle } from './lengths.js'

/** An image, with docutils' options. */
export const imageDirective: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: imageOptions,
  run: ({ args: [address], options }, context) => image(address, options, context),
})

/** An image with a caption, which is the body's first paragraph, and a legend, which is the rest. */
export const figure: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: {
    ...imageOptions,
    align: option.choice('left', 'center', 'right'),
    figwidth: (text) => (text.toLowerCase() === 'image' ? 'image' : option.length(text)),
    figclass: option.classList,
    figname: option.string,
    name: option.string,
  },
  body: 'markdown',
  run({ args: [address], options, body }, context) {
    const { align, figwidth, figclass = [], figname, name, ...ofImage } = options
    const blocks = body.blocks()
    const opening = blocks[0]?.kind === 'paragraph' ? blocks.shift()?.inner : undefined
    // docutils' empty comment stands for no caption, before a legend.
    const caption = opening?.text() === '..' ? undefined : opening
    const legend =
      blocks.length > 0 &&
      h(
        'div',
        { class: 'legend' },
        blocks.map(({ whole }) => whole),
      )
    const attributes = {
      class: [...figclass, align && `align-${align}`, figwidth === 'image' && 'fit-image'],
      style: figwidth === 'image' ? undefined : widthStyle(figwidth),
    }
    // With both names, as in docutils, `figname` is the figure's and `name` its image's.
    const picture = image(address, ofImage, context)
    return captioned({ sequence: 'figure', name: figname ?? name, caption }, context, (shown) =>
      h(
        'figure',
        attributes,
        figname && name ? target(picture, { name }) : picture,
        (shown || legend) && h('figcaption', {}, shown && h('p', {}, shown), legend),
      ),
    )
  },
})
