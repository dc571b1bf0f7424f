import type { Gathered } from '../define/directive.js'
import { flatten } from '../nodes/build.js'
import type { Content } from '../nodes/content.js'
import type { Node } from '../nodes/nodes.js'
import type { DirectiveUse } from '../page/host.js'
import type { Page } from '../page/page.js'
import { FullContext } from './context.js'
import { completeAddresses } from './output-addresses.js'
import { reportThrown } from './report-thrown.js'
import { runDirective } from './run-directive.js'

/** The rows that are not complete yet, by the directive that each waits for. */
const openRows = () => new Map<DirectiveUse, Gathered[]>()

/** Runs a directive. Of a row of those that share a `gather`, the last shows all. */
export function runInRow(
  page: Page,
  use: DirectiveUse,
  expandBody: () => Content,
  next?: DirectiveUse,
): Node[] {
  const ran = runDirective(page, use, expandBody)
  const gather = page.syntax.directive(use.call.name)?.gather
  if (!gather) return ran.output
  const rows = page.state(openRows)
  const row = rows.get(use) ?? []
  rows.delete(use)
  row.push(ran)
  if (next && page.syntax.directive(next.call.name)?.gather === gather) {
    rows.set(next, row)
    return []
  }
  try {
    const nodes = flatten(gather(row, new FullContext(page, use.place, use.call.options)))
    return completeAddresses(page, nodes, use.place)
  } catch (error) {
    reportThrown(page, use.place, error, `The "${use.call.name}" directive`)
    return row.flatMap(({ output }) => output)
  }
}
