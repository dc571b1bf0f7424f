import { type Directive, defineDirective, h, option, pending, target } from '#markmoor'
import { box, labelOf } from './box.js'
import { findStatement } from './reference.js'

/** A solution, whose title links to its exercise. */
export const solutionDirective: Directive = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, spaces: true },
  body: 'markdown',
  options: { label: option.string, name: option.string, class: option.classList, hidden: option.flag },
  run({ args: [exercise], options, body }, context) {
    if (options.hidden) return undefined
    const words = context.settings.titles.solution ?? 'Solution to {exercise}'
    const [before = '', after = ''] = (words.includes('{exercise}') ? words : `${words} {exercise}`).split(
      '{exercise}',
    )
    const link = pending((page) => {
      const found = findStatement(exercise, page, context)
      if (!found) return exercise
      return h(
        'a',
        { href: found.href },
        page.titleOf(found) || exercise,
        found.summary && ` (${found.summary})`,
      )
    }, exercise)
    const title = [before, link, after]
    return target(box('solution', title, body, options), { ...labelOf(options), title })
  },
})

/** `name-start` and `name-end`, between which stands the body of `directive`. */
export function gates(name: string, directive: Directive): Record<string, Directive> {
  const [start, end] = [`${name}-start`, `${name}-end`]
  const stray = defineDirective({
    run: (_, { report }) => void report('unclosed-directive', `"${end}" has no "${start}" before it.`),
  })
  return { [start]: { ...directive, aliases: [], closedBy: end }, [end]: stray }
}
