import { type DirectiveUse, noteText, rebaseUrl, reportUnknownRole } from '#core'
import { HOLDS_TEXT, type TreeNode } from '../nodes.js'
import { directiveCallOf } from './calls.js'
import { isDefinition } from './definitions.js'
import type { ParsedTree } from './parsed-tree.js'
import type { Run } from './run.js'

/** Gathers a tree's link definitions, reports the markup that no plugin has taken, and lists its directives. */
export function survey(run: Run, parsed: ParsedTree): DirectiveUse[] {
  const { page, definitions } = run
  if (parsed.parseState && parsed.source === page.source) noteText(page, parsed.parseState.text)
  const uses: DirectiveUse[] = []
  const unknown = new Map(parsed.parseState?.unknown)
  const note = (node: TreeNode) => {
    if (node.type === 'text') return
    // The nodes that can start where unknown markup does without having taken it.
    const leavesMarkup = /^(?:root|paragraph|heading|table\w*|text|inlineCode)$/
    if (unknown.size > 0 && !leavesMarkup.test(node.type)) unknown.delete(node.position?.start.offset ?? -1)
    if (isDefinition(node)) {
      if (node.url !== undefined) node.url = rebaseUrl(node.url, parsed.source.linkFolder)
      definitions.add(node)
    }
    const call = directiveCallOf(node, parsed, page.syntax)
    if (!call) return
    // A quote's markup is its first line, which starts after the `>`.
    const start = node.type === 'blockquote' ? node.children?.[0] : undefined
    const use = { call, place: parsed.placeOf(start ?? node) }
    run.uses.set(node, use)
    uses.push(use)
  }
  const walk = (node: TreeNode) => {
    note(node)
    // Definitions and directives are blocks, and most nodes are within a line.
    if (node.children && (unknown.size > 0 || !HOLDS_TEXT.test(node.type))) node.children.forEach(walk)
  }
  walk(parsed.root)
  for (const { call, point } of unknown.values()) reportUnknownRole(page, call, parsed.placeAt(point))
  return uses
}
