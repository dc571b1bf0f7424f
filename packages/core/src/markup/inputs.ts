import type { Context } from '../define/contexts.js'
import { argumentCount, type Directive, type DirectiveHead } from '../define/directive.js'
import { type OptionTypes, type OptionValues, option } from '../define/option.js'
import type { Content } from '../nodes/content.js'
import type { WrittenOption } from '../syntax/rules.js'
import { reasonOf } from '../text/escape.js'
import { didYouMean, nearest } from '../text/suggest.js'

type WithBody = Pick<DirectiveHead, 'name' | 'spelling'> & { body: Content | string }

const COMMON: OptionTypes = { class: option.classList, name: option.string }

/** The markup that has a wrong option. That may be its body, read as an option, so one message is enough. */
const withWrongOption = new WeakSet<Context>()

/** Converts written options to their types. A wrong one is reported and left out. */
export function convertOptions(
  owner: string,
  written: readonly WrittenOption[],
  ownTypes: OptionTypes | undefined,
  context: Context,
): OptionValues<OptionTypes> {
  if (written.length === 0) return {}
  const types = { ...COMMON, ...ownTypes }
  const values: Record<string, unknown> = {}
  for (const { name, value } of written) {
    const complain = (message: string) => {
      withWrongOption.add(context)
      context.report('invalid-option', message, { severity: 'error', option: name })
    }
    const type = Object.hasOwn(types, name) ? types[name] : undefined
    if (!type) {
      const valid = Object.keys(types)
      const given = value ? ` (given "${value}")` : ''
      complain(
        `"${owner}" has no option "${name}"${given}.${didYouMean(nearest(name, valid)) || ` It has: ${valid.join(', ')}.`}`,
      )
      continue
    }
    try {
      const converted = type(value)
      const earlier = values[name]
      values[name] = name === 'class' && Array.isArray(earlier) ? earlier.concat(converted) : converted
    } catch (error) {
      complain(`The option "${name}" of "${owner}" cannot be "${value}": ${reasonOf(error)}.`)
    }
  }
  return values
}

/** Splits a directive's argument text as docutils does, and fails if there are too few or too many. */
export function splitArguments(name: string, text: string, directive: Directive, context: Context): string[] {
  const { required = 0, spaces = false } = directive.arguments ?? {}
  const most = argumentCount(directive)
  const args: string[] = []
  for (const word of text.matchAll(/\S+/g)) {
    const takesRest = spaces && args.length === most - 1
    args.push(takesRest ? text.slice(word.index).trimEnd() : word[0])
    if (takesRest) break
  }
  if (args.length < required)
    context.fail('invalid-argument', `"${name}" needs ${count(required)}, but has ${args.length}.`)
  if (args.length > most)
    context.fail('invalid-argument', `"${name}" takes ${count(most)}, but has ${args.length}.`)
  return args
}

function count(number: number): string {
  return number === 1 ? 'one argument' : `${number || 'no'} arguments`
}

/** Reports a directive that needs a body and has none. */
export function expectBody({ name, spelling, body }: WithBody, context: Context): void {
  if ((typeof body === 'string' ? body : body.blocks()).length > 0 || withWrongOption.has(context)) return
  const advice =
    spelling === 'rst' ? ' Indent it below the directive: a formatter may have taken the indent off.' : ''
  context.report('invalid-body', `"${name}" needs a body, but has none.${advice}`)
}
