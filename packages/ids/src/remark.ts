import type { ElementContent } from 'hast'
import { holdsLink, ownParts } from './read/mdast.js'
import type { TreeNode } from './read/tree-node.js'
import { type File, type TreePlugin, treePlugin } from './tree.js'
import type { IdsOptions } from './types.js'

export type { ListedHeading } from './types.js'

/** The options of the remark plugin. Nodes in a permalink's `content` are hast. */
export type Options = IdsOptions<TreeNode, TreeNode | ElementContent, File>

/** A node that remark-rehype turns into an element. */
function element(
  hName: string,
  hProperties: unknown,
  children: TreeNode[],
  content: TreeNode[] = [],
): TreeNode {
  // As hast, a permalink's symbol is hidden from the plugins that take a heading's words for a table of contents.
  const hChildren = children[0] ? undefined : content
  return {
    type: 'markmoorElement',
    children: hChildren ? [] : [...children, ...content.map(embed)],
    data: { hName, hProperties, hChildren },
  } as TreeNode
}

function embed(node: TreeNode): TreeNode {
  if (node.tagName) return element(node.tagName, node.properties, [], node.children)
  return node.type === 'raw' ? { ...node, type: 'html' } : node
}

/** Gives headings their ids: `unified().use(ids, options)`. The list of them is `file.data.markmoor.headings`. */
export const ids = treePlugin({
  ownParts,
  holdsLink,
  isFootnoteMark: ({ type }) => type === 'footnoteReference',
  levelOf({ type, depth, tagName }) {
    if (tagName) throw new Error('Use ids before remark-rehype, or @markmoor/ids/rehype.')
    return type === 'heading' ? depth : undefined
  },
  idOf: ({ data }) => data?.hProperties?.id as string,
  propertiesOf(node) {
    node.data ??= {}
    node.data.hProperties ??= {}
    return node.data.hProperties
  },
  element,
  embed,
}) as TreePlugin<Options>

export default ids
