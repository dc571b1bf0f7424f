import { type DirectiveUse, rebaseUrl, reportUnknownRole } from '#core'
import { visit } from '../nodes.js'
import { directiveCallOf } from './calls.js'
import { Definitions } from './definitions.js'
import type { Run } from './run.js'
import type { Sheet } from './sheet.js'

/** The nodes that can start where unknown markup does without having taken it. */
const LEAVES_MARKUP = /^(?:root|paragraph|heading|table\w*|text|inlineCode)$/

/** Gathers a tree's link definitions, reports the markup that no plugin has taken, and lists its directives. */
export function survey(run: Run, sheet: Sheet): DirectiveUse[] {
  const { page, definitions } = run
  const uses: DirectiveUse[] = []
  const unknown = new Map(sheet.reading?.unknown)
  visit(sheet.root, (node) => {
    if (node.type === 'text') return
    if (unknown.size > 0 && !LEAVES_MARKUP.test(node.type)) unknown.delete(node.position?.start.offset ?? -1)
    if (Definitions.holds(node)) {
      if (node.url !== undefined) node.url = rebaseUrl(node.url, sheet.source.linkFolder)
      definitions.add(node)
    }
    const call = directiveCallOf(node, sheet, page.syntax)
    if (!call) return
    const use = { call, place: sheet.placeOf(node) }
    run.uses.set(node, use)
    uses.push(use)
  })
  for (const { call, point } of unknown.values()) reportUnknownRole(page, call, sheet.placeAt(point))
  return uses
}
