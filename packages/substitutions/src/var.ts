import {
  asTitle,
  didYouMean,
  h,
  type Output,
  pageBudget,
  pending,
  placeOf,
  type Role,
  type RoleInput,
  type RunContext,
  reportUnknownReference,
  textOf,
} from '#core'
import { USE_COST, type Value, values } from './values.js'

/** Each value is parsed once. A further use pays what the first one cost, and nests as deep. */
const expansions = () => new Map<Value, { output: Output; cost: number; height: number }>()

/** A substitution, in every spelling. */
export const varRole: Role = {
  content: 'verbatim',
  aliases: ['sub-ref'],
  knows({ text: name, spelling }, context) {
    const table = context.state(values)
    const value = table.find(name, spelling)
    if (!value?.isBlocks) return value !== undefined && { trims: value.trims }
    return {
      trims: value.trims,
      asBlocks: ({ parseBlocks }) => table.expand(name, value, () => parseBlocks(value.text ?? '')),
    }
  },
  explain({ name, text, spelling, source }, context) {
    const suggestion = context.state(values).suggest(text)
    // Pipes are prose and braces are a template's, but whoever spells out the role means us.
    const isSpelledOut = spelling === 'directive' || source.includes(`${name}:\``) || source.includes('}`')
    if (suggestion === undefined && !isSpelledOut) return undefined
    return ['unknown-substitution', `Unknown substitution "${text}".${didYouMean(suggestion)}`]
  },
  run: expand,
}

/** `|name|_`: a substitution that links to the target of the same name. */
export const linkedVarRole: Role = {
  ...varRole,
  aliases: [],
  knows({ text, spelling }, context) {
    const value = context.state(values).find(text, spelling)
    return value !== undefined && { trims: value.trims }
  },
  run(input, context) {
    const shown = expand(input, context)
    return pending((finished) => {
      const destination = finished.find(input.text)
      if (destination) return h('a', { href: destination.href }, asTitle(shown))
      reportUnknownReference(context, finished, input.text)
      return shown
    }, textOf(shown))
  },
}

function expand({ text: name, spelling }: RoleInput, context: RunContext): Output {
  const budget = context.state(pageBudget)
  const table = context.state(values)
  const value = table.find(name, spelling) as Value
  const known = context.state(expansions).get(value)
  budget.spend(USE_COST + (known?.cost ?? 0))
  if (known) return budget.nested(() => known.output, known.height)

  const before = budget.spent
  const [output, height] = budget.measureNesting(() =>
    table.expand(name, value, () => value.show?.() ?? table.parse(value, placeOf(context))),
  )
  // This also throws if a value within has met the limit, so that half an expansion is not shown.
  budget.spend(value.text?.length ?? 0)
  context.state(expansions).set(value, { output, cost: budget.spent - before, height })
  return output
}
