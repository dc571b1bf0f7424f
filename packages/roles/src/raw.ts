import { defineRole, expectRawAllowed, h, isForHtml, option, type Role, rawHtml } from '#core'

/** HTML that goes into the page as it is. Text for any other format is left out. */
export const raw: Role = defineRole({
  content: 'verbatim',
  options: { format: option.string, class: option.classList },
  run({ name, text, options: { format = 'html', class: classes } }, context) {
    expectRawAllowed(context, `The "${name}" role`)
    if (!isForHtml(format)) return undefined
    return classes ? h('span', { class: classes }, rawHtml(text)) : rawHtml(text)
  },
})
