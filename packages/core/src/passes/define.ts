import type { Directive, DirectiveHead } from '../define/directive.js'
import { pageBudget } from '../markup/budget.js'
import { FullContext } from '../markup/context.js'
import { convertOptions, splitArguments } from '../markup/inputs.js'
import { substitute } from '../markup/substitute.js'
import { Fault } from '../page/fault.js'
import type { DirectiveUse } from '../page/host.js'
import type { Page } from '../page/page.js'

/** What the define pass leaves for a directive's `run`. */
export type Declaration = { head: DirectiveHead; declared: unknown } | { error: unknown }

const declarations = () => new Map<DirectiveUse, Declaration>()

/** The define pass: lets each directive declare what the whole page can use. */
export function define(page: Page, uses: readonly DirectiveUse[]): void {
  // Definitions come first, since the path of an include may use one that stands below it.
  for (const isDefinition of [true, false]) {
    for (const use of uses) {
      const directive = page.syntax.directive(use.call.name)
      if (directive?.declare && (directive.substitute === false) === isDefinition)
        declareDirective(page, use, directive)
    }
  }
}

function declareDirective(page: Page, use: DirectiveUse, directive: Directive): void {
  const context = new FullContext(page, use.place, use.call.options)
  try {
    const head = readHead(use, directive, context)
    const declared = page.state(pageBudget).nested(() => directive.declare?.(head, context))
    page.state(declarations).set(use, { head, declared })
  } catch (error) {
    page.state(declarations).set(use, { error })
  }
}

/** What a directive's `declare` has returned, if it has one that did not fail. */
export function declaredBy(page: Page, use: DirectiveUse): unknown {
  const declaration = page.state(declarations).get(use)
  return declaration && 'declared' in declaration ? declaration.declared : undefined
}

/** A directive's head and what it declared. Throws what stopped it from declaring. */
export function declarationOf(
  use: DirectiveUse,
  directive: Directive,
  context: FullContext,
): { head: DirectiveHead; declared: unknown } {
  const declaration = context.page.state(declarations).get(use)
  if (declaration && 'error' in declaration) throw declaration.error
  return declaration ?? { head: readHead(use, directive, context), declared: undefined }
}

function readHead({ call, place }: DirectiveUse, directive: Directive, context: FullContext): DirectiveHead {
  if (call.fault?.code === 'limit-exceeded') throw new Fault(call.fault.code, call.fault.message)
  const { name, spelling } = call
  const applied = (text: string) =>
    directive.substitute === false ? text : substitute(context.page, text, place, true)
  const written = call.options.map((option) => ({ ...option, value: applied(option.value) }))
  const options = convertOptions(name, written, directive.options, context)
  const argument = applied(call.argument)
  return directive.titled
    ? { name, spelling, args: [], title: argument, options }
    : { name, spelling, args: splitArguments(name, argument, directive, context), title: '', options }
}
