import { type Directive, defineDirective, h, navigationName, option, pending } from '#core'

/** A table of the page's contents or, with `local`, of the section in which it stands. */
export const contents: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  options: {
    depth: option.nonNegativeInteger,
    local: option.flag,
    // Headings never link back. The option is taken so that pages written for docutils give no message.
    backlinks: option.choice('entry', 'top', 'none'),
  },
  run({ args: [argument], options: { depth, local } }, context) {
    const { parseInline, settings } = context
    const usual = settings.titles.contents ?? 'Contents'
    const own = argument === undefined ? undefined : parseInline(argument)
    const title = own ?? (!local && usual)
    const name = navigationName(context, own?.text() || usual)
    return h(
      'nav',
      { class: ['contents', local && 'local'], 'aria-label': name },
      title && h('p', { class: 'topic-title' }, title),
      pending((page) =>
        page.contents((local && page.section?.children) || page.headings, depth || undefined),
      ),
    )
  },
})
