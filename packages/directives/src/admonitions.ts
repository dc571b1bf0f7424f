import {
  type Content,
  type Directive,
  defineDirective,
  type Element,
  expectBody,
  h,
  type Output,
  option,
  target,
} from '#core'

const options = { collapsible: (text: string) => option.choice('open', 'closed')(text || 'open') }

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
      options,
      run(input, context) {
        const { title } = input
        // A title alone, as in `::tip[Save often]`, says something.
        if (!title) expectBody(input, context)
        return box(
          title ? context.parseInline(title) : (context.settings.titles[kind] ?? english),
          input,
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
  options,
  run(input, context) {
    expectBody(input, context)
    return box(context.parseInline(input.args[0]), input)
  },
})

interface Written {
  body: Content
  options: { collapsible?: string }
}

function box(title: Output, { body, options: { collapsible } }: Written, kind?: string): Element {
  const [tag, titleTag] = collapsible ? ['details', 'summary'] : ['aside', 'p']
  // Without the role, a screen reader would list every admonition among the page's landmarks.
  const attributes = {
    class: ['admonition', kind],
    role: !collapsible && 'note',
    open: collapsible === 'open',
  }
  return target(h(tag, attributes, h(titleTag, { class: 'admonition-title' }, title), body), { title })
}
