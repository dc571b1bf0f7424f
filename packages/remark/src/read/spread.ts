// The host tells a loose list from a tight one by the line endings among its tokens. Our bodies upset that count.
import type { TreeNode } from '../nodes.js'

/** Sets whether blank lines part the items of a list, or the blocks of an item, by where they stand. */
export function correctSpread(node: TreeNode): void {
  const { children = [] } = node
  node.spread = children.some(
    ({ position }, index) =>
      index > 0 && (position?.start.line ?? 0) > lastLine(children[index - 1] as TreeNode) + 1,
  )
}

/** A list's or a quote's own end may lie past the blank lines after it. */
function lastLine({ type, children, position }: TreeNode): number {
  if (type !== 'list' && type !== 'listItem' && type !== 'blockquote') return position?.end.line ?? 0
  const last = children?.at(-1)
  return last ? lastLine(last) : (position?.start.line ?? 0)
}
