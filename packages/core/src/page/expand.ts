import type { Content } from '../content.js'
import type { Directive } from '../define/directive.js'
import type { OptionTypes, OptionValues } from '../define/option.js'
import type { Role } from '../define/role.js'
import { codeBlock, flatten, h, isElement, label, type Node, type Output } from '../nodes.js'
import { writeDirective } from '../syntax/body.js'
import type { RoleCall } from '../syntax/rules.js'
import { removeEscapes } from '../syntax/title-and-target.js'
import { reasonOf } from '../text/escape.js'
import { completeAddresses } from './addresses.js'
import { Fault } from './budget.js'
import { FullContext } from './context.js'
import { declarationOf, define } from './define.js'
import type { DirectiveUse } from './host.js'
import { convertOptions } from './inputs.js'
import type { Page } from './page.js'
import { excerptSource, linesBelow, locate, type Place, type Source } from './sources.js'

/** Tells the page that the expand pass has come to a heading. */
export function passHeading(page: Page, level: number, source: Source): void {
  page.sectionLevel = Math.min(6, Math.max(1, level + source.headingOffset))
}

/** Runs a directive. `expandBody` runs the markup in a body that the host has parsed. */
export function expandDirective(page: Page, use: DirectiveUse, expandBody: () => Content): Node[] {
  const { call, place } = use
  const directive = page.syntax.directive(call.name) as Directive
  const context = new FullContext(page, place, call.options, define)
  if (call.fault) page.messages.add(place, call.fault.code, call.fault.message)
  let body: Content | undefined
  try {
    return page.budget.nested(() => {
      if (directive.body === 'markdown') body = expandBody()
      const { head, declared } = declarationOf(use, directive, context)
      const text = directive.body === 'verbatim' ? call.text : undefined
      const bodyLine = text === undefined ? 0 : locate(linesBelow(place, call.textLine)).line
      const output = directive.run(Object.assign({ declared, body: body ?? text, bodyLine }, head), context)
      const nodes = withCommonOptions(flatten(output), head.options, directive.options, false)
      if (context.hasReadFile) page.budget.spend(codeLength(nodes))
      return completeAddresses(page, nodes, place).concat(unwantedBody(use, directive, context))
    })
  } catch (error) {
    reportThrown(page, place, error, `The "${call.name}" directive`)
    if (call.fence !== undefined) body ??= expandBody()
    return flatten([codeBlock(writeDirective(call, '')), body])
  }
}

/** Runs a role that the page knows. `expandLabel` is for a host that has parsed its brackets already. */
export function expandRole(page: Page, call: RoleCall, place: Place, expandLabel?: () => Content): Node[] {
  const role = page.role(call.name) as Role
  const context = new FullContext(page, place, call.options, define)
  try {
    if (call.fault) throw new Fault(call.fault.code, call.fault.message)
    return page.budget.nested(() => {
      const { name, spelling, labelStart } = call
      const isMarkdown = role.content !== 'verbatim'
      const text = isMarkdown || labelStart === undefined ? call.text : unescapeBrackets(call.text)
      let content: Output = isMarkdown && spelling === 'rst' ? removeEscapes(text) : text
      if (isMarkdown && labelStart !== undefined) {
        content = expandLabel?.() ?? page.host.parseInline(text, excerptSource(place, labelStart))
      }
      const defaults = Object.entries(role.defaults ?? {}).map(([key, value]) => ({
        name: key,
        value,
        line: 0,
      }))
      const options = convertOptions(name, [...defaults, ...call.options], role.options, context)
      const nodes = flatten(role.run({ name, spelling, text, content, options }, context))
      return completeAddresses(page, withCommonOptions(nodes, options, role.options, true), place)
    })
  } catch (error) {
    reportThrown(page, place, error, `The "${call.name}" role`)
    return ['knows' in role ? call.source : call.text]
  }
}

/** Runs a role that is all of its paragraph, if it gives blocks there. They take the paragraph's place. */
export function expandLoneRole(page: Page, call: RoleCall, place: Place): Node[] | undefined {
  const role = page.role(call.name)
  const isPlain = !call.fault && call.options.length === 0 && page.knows(call)
  const run = isPlain && role && 'knows' in role ? role.asBlocks?.(call, page) : undefined
  if (!run) return undefined
  try {
    return page.budget.nested(() => flatten(run(new FullContext(page, place, [], define))))
  } catch (error) {
    reportThrown(page, place, error, `The "${call.name}" role`)
    return [h('p', {}, call.source)]
  }
}

/** Turns what a role, directive or pending node threw into a message. */
export function reportThrown(page: Page, place: Place, error: unknown, culprit: string): void {
  if (error instanceof Fault) page.messages.add(place, error.code, error.message)
  else page.messages.add(place, 'run-failed', `${culprit} failed: ${reasonOf(error)}`)
}

/** Applies `class` and `name` to the first node, unless the definition declares them and so takes them over. */
function withCommonOptions(
  nodes: Node[],
  options: OptionValues<OptionTypes>,
  ownTypes: OptionTypes | undefined,
  isInline: boolean,
): Node[] {
  const classes = ownTypes?.class ? undefined : options.class
  const name = ownTypes?.name ? undefined : options.name
  if (!classes && !name) return nodes
  const [first, ...rest] =
    isInline && !(nodes.length === 1 && isElement(nodes[0])) ? [h('span', {}, nodes)] : nodes
  if (classes && typeof first === 'object' && first.type === 'pending') {
    const fill: typeof first.fill = (page) =>
      withCommonOptions(flatten(first.fill(page)), { class: classes }, undefined, false).filter(isNoLabel)
    return flatten([name !== undefined && label({ name }), { ...first, fill }, rest])
  }
  if (!isElement(first)) return [label({ name, classes }), ...nodes]
  const element = { ...first, attributes: { ...first.attributes } }
  if (classes) {
    element.attributes.class = [...new Set([...(first.attributes.class?.split(' ') ?? []), ...classes])].join(
      ' ',
    )
  }
  if (name && first.target?.name) return [label({ name }), element, ...rest]
  if (name) element.target = { ...first.target, name }
  return [element, ...rest]
}

function isNoLabel(node: Node): boolean {
  return typeof node === 'string' || node.type !== 'label'
}

/** Keeps the words of a body that was given to a directive which takes none. */
function unwantedBody({ call }: DirectiveUse, directive: Directive, context: FullContext): Node[] {
  if ((directive.body ?? 'none') !== 'none' || !call.text) return []
  context.report('unexpected-body', `"${call.name}" takes no body.`, { severity: 'error' })
  return [codeBlock(call.text)]
}

function unescapeBrackets(text: string): string {
  return text.replace(/\\(.)/gs, (pair, character) => ('[]'.includes(character) ? character : pair))
}

function codeLength(nodes: readonly Node[]): number {
  let length = 0
  for (const node of nodes) {
    if (isElement(node)) length += codeLength(node.children)
    else if (typeof node !== 'string' && node.type === 'code') length += node.text.length
  }
  return length
}
