import { defineRole, option, type Role, rawHtml } from '#core'

/** HTML that goes into the page as it is. Text for any other format is left out. */
export const raw: Role = defineRole({
  content: 'verbatim',
  options: { format: option.string },
  run({ name, text, options: { format = 'html' } }, context) {
    if (!context.settings.allowRaw) {
      context.fail('disabled', `The "${name}" role is off until the site sets the allowRaw option.`)
    }
    return format.toLowerCase().split(/\s+/).includes('html') && rawHtml(text)
  },
})
