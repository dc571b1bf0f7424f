import type { Gathered, RuleTable } from '../../define/rule.js'
import { flatten } from '../../nodes/build.js'
import type { DirectiveUse } from '../../page/host.js'
import { FullContext } from '../context.js'
import { completeAddresses } from '../output-addresses.js'
import type { Parts } from '../parts.js'
import { reportThrown } from '../report-thrown.js'
import { featureDirective } from './feature-directive.js'

/** The rows that are not complete yet, by the directive that each waits for. */
const openRows = () => new Map<DirectiveUse, Gathered[]>()

/** What stands behind `rule.row`. Of the directives in a row, the last shows all. */
export function rowParts(names: readonly string[], gather: Parameters<RuleTable['row']>[1]): Parts {
  return {
    row(page, use, ran, next) {
      // Definitions are compared, since a page may use an alias.
      const belongs = ({ call }: DirectiveUse) =>
        names.some(
          (name) => (featureDirective(page.syntax, name) ?? false) === page.syntax.directive(call.name),
        )
      if (!belongs(use)) return undefined
      const rows = page.state(openRows)
      const row = rows.get(use) ?? []
      rows.delete(use)
      row.push(ran)
      if (next && belongs(next)) {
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
    },
  }
}
