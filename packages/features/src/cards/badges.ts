// Badges and buttons: a few words in one of sphinx-design's colours, which may be a link.
import { type Directive, defineDirective, defineRole, h, type Output, option, type Role } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { LINK_TYPES, type LinkMaker } from './link.js'

const COLORS = 'primary secondary success info warning danger light muted dark white black'.split(' ')

function colored(kind: 'badge' | 'button', color: string | undefined, isOutline: boolean, content: Output) {
  const classes = [`markmoor-${kind}`, color && `markmoor-color-${color}`, isOutline && 'markmoor-outline']
  return h('span', { class: classes }, content)
}

/** A role whose text is `words <address>`, or an address alone. */
function linkRole(linkTo: LinkMaker, type: string, dress: (link: Output) => Output): Role {
  return defineRole({
    content: 'verbatim',
    run({ text }, context) {
      const [, words = '', address = text] = /^([^<]*)<([^<>]+)>$/.exec(text) ?? []
      return dress(linkTo(address, type, words.trim(), context))
    },
  })
}

/** `bdg`, `bdg-link` and `bdg-ref`, each also with a colour, and with `-line` after that. And mystmd's `button`. */
export function badgeRoles(linkTo: LinkMaker): Record<string, Role> {
  const roles = { button: linkRole(linkTo, 'url', (link) => colored('button', 'primary', false, link)) }
  for (const ending of ['', ...COLORS.flatMap((color) => [`-${color}`, `-${color}-line`])]) {
    const [, color, line] = ending.split('-')
    const badge = (content: Output) => colored('badge', color, line !== undefined, content)
    Object.assign(roles, {
      [`bdg${ending}`]: defineRole({ run: ({ content }) => badge(content) }),
      [`bdg-link${ending}`]: linkRole(linkTo, 'url', badge),
      [`bdg-ref${ending}`]: linkRole(linkTo, 'any', badge),
    })
  }
  return roles
}

/** A link that looks like a button. Its body is its text. */
export function buttonDirective(linkTo: LinkMaker, usualType: 'url' | 'any'): Directive {
  return defineDirective({
    arguments: { required: 1, spaces: true },
    body: 'verbatim',
    options: {
      color: option.choice(...COLORS),
      outline: option.flag,
      'ref-type': option.choice(...LINK_TYPES),
      tooltip: option.string,
      ...accepted('align expand click-parent shadow'),
    },
    run({ args: [address], options, body }, context) {
      const link = linkTo(address, options['ref-type'] ?? usualType, body.trim(), context)
      return h(
        'p',
        { title: options.tooltip },
        colored('button', options.color, options.outline === true, link),
      )
    },
  })
}
