import { type Directive, defineDirective, h, option, target } from '#markmoor'
import { accepted } from '../shared/accepted.js'

/** A block that the reader opens. */
export const dropdown: Directive = /* @__PURE__ */ defineDirective({
  arguments: { optional: 1, spaces: true },
  body: 'markdown',
  options: {
    open: option.flag,
    'class-container': option.classList,
    ...accepted('color icon chevron animate margin class-title class-body'),
  },
  run({ args: [text], options, body }, { parseInline, settings }) {
    const title = text ? parseInline(text) : (settings.titles.dropdown ?? 'Details')
    const classes = ['details', 'markmoor-dropdown', ...(options['class-container'] ?? [])]
    return target(h('details', { class: classes, open: options.open }, h('summary', {}, title), body), {
      title,
    })
  },
})
