import type { Directive } from '../define/directive.js'
import type { Gathered } from '../define/rule.js'
import { codeBlock, flatten } from '../nodes/build.js'
import type { Content } from '../nodes/content.js'
import { isElement } from '../nodes/inspect.js'
import type { Node } from '../nodes/nodes.js'
import type { DirectiveUse } from '../page/host.js'
import type { Page } from '../page/page.js'
import { linesBelow, locate } from '../page/sources.js'
import { noteReach } from '../page/stream.js'
import { declarationOf, declaredBy } from '../passes/define.js'
import { writeDirective } from '../syntax/spellings/body.js'
import { pageBudget } from './budget.js'
import { withCommonOptions } from './common-options.js'
import { FullContext } from './context.js'
import { completeAddresses } from './output-addresses.js'
import { reportThrown } from './report-thrown.js'

/** The directives whose bodies are being expanded, the outermost first. */
const openDirectives = (): { name: string; declared: unknown }[] => []

/** Runs a directive. `expandBody` runs the markup in a body that the host has parsed. */
export function runDirective(page: Page, use: DirectiveUse, expandBody: () => Content): Gathered {
  const { call, place } = use
  const directive = page.syntax.directive(call.name) as Directive
  const context = new FullContext(page, place, call.options)
  noteReach(page, use)
  if (call.fault) page.messages.add(place, call.fault.code, call.fault.message)
  let body: Content | undefined
  try {
    return page.state(pageBudget).nested(() => {
      const parent = page.state(openDirectives).at(-1)
      if (directive.body === 'markdown') body = expandWithin(page, use, expandBody)
      const { head, declared } = declarationOf(use, directive, context)
      const text = directive.body === 'verbatim' ? call.text : undefined
      const bodyLine = text === undefined ? 0 : locate(linesBelow(place, call.textLine)).line
      const output = directive.run(
        Object.assign({ declared, body: body ?? text, bodyLine, parent }, head),
        context,
      )
      const nodes = withCommonOptions(flatten(output), head.options, directive.options, false)
      if (context.hasReadFile) page.state(pageBudget).spend(codeLength(nodes))
      const shown = completeAddresses(page, nodes, place).concat(unwantedBody(use, directive, context))
      return { options: head.options, output: shown }
    })
  } catch (error) {
    reportThrown(page, place, error, `The "${call.name}" directive`)
    if (call.fence !== undefined) body ??= expandBody()
    // What an unfinished directive lacks may be yet to come, so its markup is not shown.
    const markup = !context.isUnfinished && codeBlock(writeDirective(call, ''))
    return { options: {}, output: flatten([markup, body]) }
  }
}

function expandWithin(page: Page, use: DirectiveUse, expandBody: () => Content): Content {
  const open = page.state(openDirectives)
  open.push({ name: use.call.name, declared: declaredBy(page, use) })
  try {
    return expandBody()
  } finally {
    open.pop()
  }
}

/** Keeps the words of a body that was given to a directive which takes none. */
function unwantedBody({ call }: DirectiveUse, directive: Directive, context: FullContext): Node[] {
  if ((directive.body ?? 'none') !== 'none' || !call.text) return []
  context.report('unexpected-body', `"${call.name}" takes no body.`, { severity: 'error' })
  return [codeBlock(call.text)]
}

function codeLength(nodes: readonly Node[]): number {
  let length = 0
  for (const node of nodes) {
    if (isElement(node)) length += codeLength(node.children)
    else if (typeof node !== 'string' && node.type === 'code') length += node.text.length
  }
  return length
}
