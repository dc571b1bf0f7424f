// Badges and buttons: a few words in one of sphinx-design's colours, which may be a link.
import {
  type Directive,
  defineDirective,
  defineRole,
  type Element,
  h,
  type Output,
  option,
  type Role,
} from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { LINK_TYPES, type LinkMaker } from './link.js'

const COLORS = 'primary secondary success info warning danger light muted dark white black'.split(' ')

function colored(kind: 'badge' | 'button', color: string | undefined, isOutline: boolean, content: Output) {
  const classes = [`markmoor-${kind}`, color && `markmoor-color-${color}`, isOutline && 'markmoor-outline']
  return h('span', { class: classes }, content)
}

/** A role whose text is words, `words <address>` or an address, perhaps with `;` and a tooltip after it. */
function badgeRole(dress: (content: Output) => Element, linkTo?: LinkMaker, type = 'url'): Role {
  return defineRole({
    content: 'verbatim',
    run(input, context) {
      const [text = '', tooltip] = input.text.split(/ ; (.*)/s)
      const [, words = '', address = text] = /^([^<]*)<([^<>]+)>$/.exec(text) ?? []
      const { attributes, children } = dress(linkTo ? linkTo(address, type, words.trim(), context) : text)
      return h('span', { ...attributes, title: tooltip }, children)
    },
  })
}

/** `bdg`, `bdg-link` and `bdg-ref`, each also with a colour, and with `-line` after that. And mystmd's `button`. */
export function badgeRoles(linkTo: LinkMaker): Record<string, Role> {
  const roles = { button: badgeRole((link) => colored('button', 'primary', false, link), linkTo) }
  for (const ending of ['', ...COLORS.flatMap((color) => [`-${color}`, `-${color}-line`])]) {
    const [, color, line] = ending.split('-')
    const badge = (content: Output) => colored('badge', color, line !== undefined, content)
    Object.assign(roles, {
      [`bdg${ending}`]: badgeRole(badge),
      [`bdg-link${ending}`]: badgeRole(badge, linkTo),
      [`bdg-ref${ending}`]: badgeRole(badge, linkTo, 'any'),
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
