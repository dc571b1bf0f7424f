import {
  type Definitions,
  type Directive,
  defineDirective,
  h,
  type Output,
  option,
  type RunContext,
  target,
} from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { splitCard } from './parts.js'

const LOOKS = `width margin padding columns text-align shadow img-background class-item class-header class-body
  class-title class-footer class-img-top class-img-bottom`

/** A card, which may be one link. `roles` has those that follow a link to a label or a page. */
export function cardDirective(roles: Definitions['roles']): Directive {
  function linkTo(address: string, type: string, text: string, context: RunContext): Output {
    const name = type === 'doc' ? 'doc' : 'ref'
    if (type === 'url') return h('a', { href: address }, context.parseInline(text || address).asTitle())
    const written = text ? `${text} <${address}>` : address
    const input = { name, spelling: 'directive', text: written, content: written, options: {} } as const
    return roles[name]?.run(input, context) ?? written
  }

  return defineDirective({
    aliases: ['grid-item-card'],
    arguments: { optional: 1, spaces: true },
    body: 'verbatim',
    options: {
      link: option.string,
      'link-type': option.choice('url', 'ref', 'doc', 'any'),
      'link-alt': option.string,
      'img-top': option.path,
      'img-bottom': option.path,
      'img-alt': option.string,
      'class-card': option.classList,
      ...accepted(LOOKS),
    },
    run({ args: [text = ''], options, body, bodyLine }, context) {
      const { link, 'link-type': type = 'url', 'link-alt': alt = '' } = options
      const title = text && context.parseInline(text)
      const shown = link ? linkTo(link, type, text || alt, context) : title
      const [header, main, footer] = splitCard(body).map(({ markdown, line }) =>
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
