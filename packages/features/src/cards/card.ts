import { type Directive, defineDirective, h, option, target } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { LINK_TYPES, type LinkMaker } from './link.js'
import { splitCard } from './parts.js'

const LOOKS = `width margin padding columns text-align shadow img-background class-item class-header class-body
  class-title class-footer class-img-top class-img-bottom`

/** A card, which may be one link. */
export function cardDirective(linkTo: LinkMaker): Directive {
  return defineDirective({
    aliases: ['grid-item-card'],
    arguments: { optional: 1, spaces: true },
    body: 'verbatim',
    options: {
      link: option.string,
      url: option.string,
      header: option.string,
      footer: option.string,
      'link-type': option.choice(...LINK_TYPES),
      'link-alt': option.string,
      'img-top': option.path,
      'img-bottom': option.path,
      'img-alt': option.string,
      'class-card': option.classList,
      ...accepted(LOOKS),
    },
    run({ args: [text = ''], options, body, bodyLine }, context) {
      const { url, link = url, 'link-type': type = 'url', 'link-alt': alt = '' } = options
      const title = text && context.parseInline(text)
      const shown = link ? linkTo(link, type, text || alt, context) : title
      const paragraph = (markdown: string | undefined) =>
        markdown && h('p', {}, context.parseInline(markdown))
      const [header = paragraph(options.header), main, footer = paragraph(options.footer)] = splitCard(
        body,
      ).map(({ markdown, line }) =>
        markdown.trim() ? context.parseBlocks(markdown, { line: bodyLine + line }) : undefined,
      )
      const image = (src: string | undefined) => src && h('img', { src, alt: options['img-alt'] ?? '' })
      const card = h(
        'div',
        { class: ['markmoor-card', link && 'markmoor-card-link', ...(options['class-card'] ?? [])] },
        image(options['img-top']),
        header && h('div', { class: 'markmoor-card-header' }, header),
        h(
          'div',
          { class: 'markmoor-card-body' },
          shown && h('p', { class: 'markmoor-card-title' }, shown),
          main,
        ),
        footer && h('div', { class: 'markmoor-card-footer' }, footer),
        image(options['img-bottom']),
      )
      return target(card, { title })
    },
  })
}
