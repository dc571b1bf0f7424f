// A slug function or a rewrite is most often a chain of string methods, which can be followed without running it.
import { LocalFunction } from './scope.js'
import { apply } from './statements.js'
import type { Value } from './values.js'

/** How many steps one call may take. */
const STEPS = 1000

/** A function of the config from text to text. The result gives nothing where the function does more than can be followed. */
export function textFunction(value: Value): ((text: string) => string | undefined) | undefined {
  if (!(value instanceof LocalFunction)) return undefined
  return (text) => {
    value.scope.module.budget.steps = STEPS
    const result = apply(value, [text])
    return typeof result === 'string' ? result : undefined
  }
}
