import type { Role } from '../define/role.js'
import { removeEscapes } from '../define/title-and-target.js'
import { flatten, h } from '../nodes/build.js'
import type { Content } from '../nodes/content.js'
import type { Node, Output } from '../nodes/nodes.js'
import { Fault } from '../page/fault.js'
import type { Page } from '../page/page.js'
import { excerptSource, type Place } from '../page/sources.js'
import type { RoleCall } from '../syntax/rules.js'
import { pageBudget } from './budget.js'
import { withCommonOptions } from './common-options.js'
import { FullContext } from './context.js'
import { convertOptions } from './inputs.js'
import { completeAddresses } from './output-addresses.js'
import { knowsRole, roleOf, standingOf } from './page-roles.js'
import { reportThrown } from './report-thrown.js'

/** Runs a role that the page knows. `expandLabel` is for a host that has parsed its brackets already. */
export function expandRole(page: Page, call: RoleCall, place: Place, expandLabel?: () => Content): Node[] {
  const role = roleOf(page, call.name) as Role
  const context = new FullContext(page, place, call.options)
  try {
    if (call.fault) throw new Fault(call.fault.code, call.fault.message)
    return page.state(pageBudget).nested(() => {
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
  const isPlain = !call.fault && call.options.length === 0 && knowsRole(page, call)
  const run = isPlain ? standingOf(page, call).asBlocks : undefined
  if (!run) return undefined
  try {
    return page.state(pageBudget).nested(() => flatten(run(new FullContext(page, place, []))))
  } catch (error) {
    reportThrown(page, place, error, `The "${call.name}" role`)
    return [h('p', {}, call.source)]
  }
}

function unescapeBrackets(text: string): string {
  return text.replace(/\\(.)/gs, (pair, character) => ('[]'.includes(character) ? character : pair))
}
