import type { TreeNode } from './nodes.js'
import { parseStates } from './read/parse-state.js'

/** The types that can stand at the top of hast. MDX's own stand in both kinds of tree. */
const IN_HAST = /^(?:element|raw|text|comment|doctype|mdx\w+)$/

/** Throws on a tree that has become HTML already, in which our markup would be lost without a word. */
export function expectMdast(root: TreeNode): void {
  if (parseStates.has(root)) return
  const types = root.children?.map(({ type }) => type) ?? []
  if (!types.every((type) => IN_HAST.test(type)) || types.every((type) => type.startsWith('mdx'))) return
  throw new Error(
    'markmoor: this is a remark plugin, and it was given a tree of HTML. Put it before remark-rehype, or among `remarkPlugins` and not `rehypePlugins`. For heading ids in HTML, use `ids` from "markmoor/rehype".',
  )
}
