import { type Directive, defineDirective, h, option } from '#core'

/** A block that the reader opens. */
export const details: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  options: { open: option.flag },
  body: 'markdown',
  run({ args: [title], options: { open }, body }, { parseInline, settings }) {
    const summary = title ? parseInline(title) : (settings.titles.details ?? 'Details')
    return h('details', { class: 'details', open }, h('summary', {}, summary), body)
  },
})

/** A titled block that is outside the page's outline. */
export const topic: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  body: 'markdown',
  run: ({ args: [title = ''], body }, { parseInline }) =>
    h('aside', { class: 'topic', role: 'note' }, h('p', { class: 'topic-title' }, parseInline(title)), body),
})

/** A block beside the text. */
export const sidebar: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  options: { subtitle: option.string },
  body: 'markdown',
  run: ({ args: [title], options: { subtitle }, body }, { parseInline }) =>
    h(
      'aside',
      { class: 'sidebar', role: 'note' },
      title && h('p', { class: 'sidebar-title' }, parseInline(title)),
      subtitle && h('p', { class: 'sidebar-subtitle' }, parseInline(subtitle)),
      body,
    ),
})

/** A heading that is outside the page's outline. */
export const rubric: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  run: ({ args: [title = ''] }, { parseInline }) => h('p', { class: 'rubric' }, parseInline(title)),
})
