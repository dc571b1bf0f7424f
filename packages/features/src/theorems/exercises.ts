import {
  type Destination,
  type Directive,
  defineDirective,
  type FinishedPage,
  h,
  type Output,
  option,
  pending,
  type SequenceSpec,
  target,
} from '#markmoor'
import { box, hasMath, labelOf, startsClosed } from './box.js'
import { findStatement } from './reference.js'

/** A solution, whose title links to its exercise. `words` are that title's. */
export function solutionDirective(words: string): Directive {
  return defineDirective({
    arguments: { required: 1, spaces: true },
    body: 'markdown',
    options: { label: option.string, name: option.string, class: option.classList, hidden: option.flag },
    run({ args: [exercise], options, body }, context) {
      if (options.hidden) return undefined
      const typeset = (title: string) => context.parseInline(title).asTitle()
      const link = pending((page) => {
        const found = findStatement(exercise, page, context)
        return found ? h('a', { href: found.href }, nameOf(found, page, typeset) || exercise) : exercise
      }, exercise)
      const plain = pending((page) => {
        const found = page.find(exercise, 'label')
        return (found && nameOf(found, page, typeset)) || exercise
      }, exercise)
      // A title that opens the box is a button, which may hold no link.
      const [name, content] = startsClosed(options) ? [plain, [h('p', {}, link), body]] : [link, body]
      const title = around(name, words)
      // The summary takes the exercise's label to other pages, whose references need it for its number.
      const known = { title, sequence: 'solution', summary: exercise }
      return target(box('solution', title, content, options), { ...labelOf(options), ...known })
    },
  })
}

/** A reference to a solution shows the number of its exercise. */
export function solutionSequence(words: string): SequenceSpec {
  return {
    titleOf({ summary = '' }, page) {
      const exercise = page.find(summary, 'label')
      return (
        exercise &&
        around(nameOf(exercise, page, (title) => title.replace(/\$|\{math\}|`/g, '')) || summary, words)
      )
    },
  }
}

/** `Exercise 1 (Its title)`. `withMath` shows a title that has math. */
function nameOf(
  exercise: Destination,
  page: Pick<FinishedPage, 'numberOf'>,
  withMath: (title: string) => Output,
): Output {
  const { summary } = exercise
  const lead = exercise.title || page.numberOf(exercise)
  return lead && [lead, summary && [' (', hasMath(summary) ? withMath(summary) : summary, ')']]
}

function around(exercise: Output, words: string): Output {
  const [before, after] = (words.includes('{exercise}') ? words : `${words} {exercise}`).split('{exercise}')
  return [before, exercise, after]
}

/** `name-start` and `name-end`. With `rule.between`, the body of `directive` stands between them. */
export function gates(name: string, directive: Directive): Record<string, Directive> {
  const [start, end] = [`${name}-start`, `${name}-end`]
  const stray = defineDirective({
    run: (_, { report }) => void report('unclosed-directive', `"${end}" has no "${start}" before it.`),
  })
  return { [start]: { ...directive, aliases: [] }, [end]: stray }
}
