import type { Directive, DirectiveHead } from '../define/directive.js'
import { Fault } from './budget.js'
import { FullContext } from './context.js'
import type { DirectiveUse } from './host.js'
import { convertOptions, splitArguments } from './inputs.js'
import type { Page } from './page.js'

/** What the define pass leaves for a directive's `run`. */
export type Declaration = { head: DirectiveHead; declared: unknown } | { error: unknown }

const declarations = () => new Map<DirectiveUse, Declaration>()

/** The define pass: lets each directive declare what the whole page can use. */
export function define(page: Page, uses: readonly DirectiveUse[]): void {
  // Definitions come first, since the path of an include may use one that stands below it.
  const rank = ({ call }: DirectiveUse) => Number(page.syntax.directive(call.name)?.substitute !== false)
  for (const use of uses.toSorted((a, b) => rank(a) - rank(b))) {
    const directive = page.syntax.directive(use.call.name)
    if (!directive?.declare) continue
    const context = new FullContext(page, use.place, use.call.options, define)
    try {
      const head = readHead(use, directive, context)
      const declared = page.budget.nested(() => directive.declare?.(head, context))
      page.state(declarations).set(use, { head, declared })
    } catch (error) {
      page.state(declarations).set(use, { error })
    }
  }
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
  const substitute = (text: string) =>
    directive.substitute === false ? text : context.page.substitute(text, place, true)
  const written = call.options.map((option) => ({ ...option, value: substitute(option.value) }))
  const options = convertOptions(name, written, directive.options, context)
  const argument = substitute(call.argument)
  return directive.titled
    ? { name, spelling, args: [], title: argument, options }
    : { name, spelling, args: splitArguments(name, argument, directive, context), title: '', options }
}
