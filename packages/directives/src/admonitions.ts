import {
  type Content,
  type Directive,
  defineDirective,
  type Element,
  expectBody,
  h,
  type Output,
  target,
} from '#core'

/** The admonitions whose name gives their title, unless the page or the site gives another. */
export const namedAdmonitions: Record<string, Directive> = Object.fromEntries(
  [
    'Attention',
    'Caution',
    'Danger',
    'Error',
    'Hint',
    'Important',
    'Info',
    'Note',
    'See also',
    'Tip',
    'Warning',
  ].map(named),
)

function named(english: string): [string, Directive] {
  const kind = english.toLowerCase().replace(' ', '')
  return [
    kind,
    defineDirective({
      titled: true,
      body: 'markdown',
      run(input, context) {
        const { title, body } = input
        // A title alone, as in `::tip[Save often]`, says something.
        if (!title) expectBody(input, context)
        return box(
          title ? context.parseInline(title) : (context.settings.titles[kind] ?? english),
          body,
          kind,
        )
      },
    }),
  ]
}

/** An admonition with a title of its own. */
export const admonition: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  body: 'markdown',
  run(input, context) {
    expectBody(input, context)
    return box(context.parseInline(input.args[0]), input.body)
  },
})

function box(title: Output, body: Content, kind?: string): Element {
  // Without the role, a screen reader would list every admonition among the page's landmarks.
  const attributes = { class: ['admonition', kind], role: 'note' }
  return target(h('aside', attributes, h('p', { class: 'admonition-title' }, title), body), { title })
}
