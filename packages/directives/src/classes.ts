import { type Context, type Directive, defineDirective, expectBody, h, label, option } from '#core'

/** A `div` with some classes. As in docutils, the class `del` or `ins` makes it that element. */
export const container: Directive = defineDirective({
  arguments: { optional: 1, spaces: true },
  body: 'markdown',
  run(input, context) {
    expectBody(input, context)
    const { args, body } = input
    const [names] = args
    const classes = names === undefined ? [] : readClasses(names, context)
    const [edit, otherEdit] = classes.filter((name) => name === 'del' || name === 'ins')
    const tag = otherEdit ? undefined : edit
    return h(tag ?? 'div', { class: classes.filter((name) => name !== tag) }, body)
  },
})

/** Gives classes to each block of its body or, with no body, to the next block. */
export const classDirective: Directive = defineDirective({
  aliases: ['rst-class', 'cssclass'],
  arguments: { required: 1, spaces: true },
  body: 'markdown',
  run({ args: [names], body }, context) {
    const classes = readClasses(names, context)
    const blocks = body.blocks()
    return blocks.length === 0 ? label({ classes }) : blocks.map(({ whole }) => [label({ classes }), whole])
  },
})

function readClasses(names: string, context: Context): string[] {
  try {
    return option.classList(names)
  } catch {
    return context.fail('invalid-argument', `"${names}" is not a list of class names.`)
  }
}
