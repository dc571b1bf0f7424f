import { holdsBlocks } from '#core'
import { ELEMENT, FRAGMENT, LITERAL, type TreeNode } from '../nodes.js'
import type { Run } from './run.js'

const HOST_BLOCK = /^(?:paragraph|heading|blockquote|list|listItem|table|code|thematicBreak)$/

/** Unwraps the fragments of a finished tree, guards literal text, and puts the blocks in our elements on lines of their own. */
export function tidy(run: Run, node: TreeNode): void {
  // What smart punctuation, emoji plugins, remark-github and remark-breaks replace. remark-rehype trims at line ends too.
  const temptsPlugins = /--|\. ?\. ?\.|['"`\n]|:[\w+-]+:|[@#]\w|gh-\d|[\da-f]{7}/i
  if (node.type === 'text' && run.notes.get(node)?.isLiteral && temptsPlugins.test(node.value ?? ''))
    node.type = LITERAL
  if (!node.children) return
  for (const child of node.children) tidy(run, child)
  if (node.children.some(({ type }) => type === FRAGMENT)) {
    node.children = node.children.flatMap((child) =>
      child.type === FRAGMENT ? (child.children ?? []) : child,
    )
  }
  const note = node.type === ELEMENT ? run.notes.get(node) : undefined
  if (!note?.isBlock || !note.element || !holdsBlocks(note.element)) return
  const isBlock = (child: TreeNode) => HOST_BLOCK.test(child.type) || run.notes.get(child)?.isBlock
  node.children = node.children.flatMap((child, index) => {
    if (!isBlock(child)) return child
    return index === 0 ? [newline(), child, newline()] : [child, newline()]
  })
}

function newline(): TreeNode {
  return { type: LITERAL, value: '\n' }
}
