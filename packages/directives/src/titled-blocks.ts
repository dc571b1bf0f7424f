import { type Directive, defineDirective, expectBody, h, option, target } from '#core'

/** A block that the reader opens. */
export const details: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  options: { open: option.flag },
  body: 'markdown',
  run(input, context) {
    expectBody(input, context)
    const { args, options, body } = input
    const { parseInline, settings } = context
    const [text] = args
    const title = text ? parseInline(text) : (settings.titles.details ?? 'Details')
    return target(h('details', { class: 'details', open: options.open }, h('summary', {}, title), body), {
      title,
    })
  },
})

/** A titled block that is outside the page's outline. */
export const topic: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  body: 'markdown',
  run(input, context) {
    expectBody(input, context)
    const { args, body } = input
    const title = context.parseInline(args[0])
    const box = h('aside', { class: 'topic', role: 'note' }, h('p', { class: 'topic-title' }, title), body)
    return target(box, { title })
  },
})

/** A block beside the text. */
export const sidebar: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  options: { subtitle: option.string },
  body: 'markdown',
  run(input, context) {
    expectBody(input, context)
    const { args, options, body } = input
    const { parseInline } = context
    const { subtitle } = options
    const title = args[0] && parseInline(args[0])
    const box = h(
      'aside',
      { class: 'sidebar', role: 'note' },
      title && h('p', { class: 'sidebar-title' }, title),
      subtitle && h('p', { class: 'sidebar-subtitle' }, parseInline(subtitle)),
      body,
    )
    return target(box, { title })
  },
})

/** A heading that is outside the page's outline. */
export const rubric: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: { 'heading-level': option.choice('1', '2', '3', '4', '5', '6') },
  run({ args: [text], options: { 'heading-level': level } }, { parseInline }) {
    const title = parseInline(text)
    const shown = h(level ? `h${level}` : 'p', { class: 'rubric' }, title)
    return { ...target(shown, { title }), isOutsideOutline: true }
  },
})
