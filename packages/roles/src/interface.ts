import { defineRole, h, type Output, type Role } from '#core'
import { wordsOf } from './text.js'

/** The label of a button, field or window. */
export const guilabel: Role = defineRole({
  content: 'verbatim',
  run: (input) => h('span', { class: 'guilabel' }, withAccelerators(wordsOf(input))),
})

/** A way through menus, with `-->` between the items. */
export const menuselection: Role = defineRole({
  content: 'verbatim',
  run(input, { settings }) {
    const items = wordsOf(input).split('-->')
    return h(
      'span',
      { class: 'menuselection' },
      items.map((item, index) => [index > 0 && settings.menuSeparator, withAccelerators(item)]),
    )
  },
})

/** `&` marks the letter after it, and `&&` is an ampersand. */
function withAccelerators(text: string): Output {
  return text
    .split(/&(\S)/u)
    .map((part, index) =>
      index % 2 === 0 || part === '&' ? part : h('span', { class: 'accelerator' }, part),
    )
}
