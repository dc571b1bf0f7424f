import { defineRole, h, option, type Role, rawHtml } from '#core'

/** HTML that goes into the page as it is. Text for any other format is left out. */
export const raw: Role = defineRole({
  content: 'verbatim',
  options: { format: option.string, class: option.classList },
  run({ name, text, options: { format = 'html', class: classes } }, context) {
    if (!context.settings.allowRaw) {
      context.fail('disabled', `The "${name}" role is off until the site sets the allowRaw option.`)
    }
    if (!format.toLowerCase().split(/\s+/).includes('html')) return undefined
    return classes ? h('span', { class: classes }, rawHtml(text)) : rawHtml(text)
  },
})
