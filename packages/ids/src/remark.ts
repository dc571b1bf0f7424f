import type { ElementContent } from 'hast'
import type { TreeNode } from './read/nodes.js'
import { type File, type TreePlugin, treePlugin } from './tree.js'
import type { IdsOptions } from './types.js'

export type { ListedHeading } from './types.js'

/** The options of the remark plugin. Nodes in a permalink's `content` are hast. */
export type Options = IdsOptions<TreeNode, TreeNode | ElementContent, File>

/** A node that remark-rehype turns into an element. */
const asElement = (hName: string, hProperties: unknown, children: TreeNode[], hChildren?: TreeNode[]) =>
  ({ type: 'markmoorElement', children, data: { hName, hProperties, hChildren } }) as TreeNode

function embed(node: TreeNode): TreeNode {
  if (node.tagName) return asElement(node.tagName, node.properties, [], node.children)
  return node.type === 'raw' ? { ...node, type: 'html' } : node
}

/** Gives headings their ids: `unified().use(ids, options)`. The list of them is `file.data.markmoor.headings`. */
export const ids = treePlugin({
  levelOf: ({ type, depth }) => (type === 'heading' ? depth : undefined),
  idOf: ({ data }) => data?.hProperties?.id,
  propertiesOf(node) {
    node.data ??= {}
    node.data.hProperties ??= {}
    return node.data.hProperties
  },
  element: asElement,
  // As hast, the symbol is hidden from the plugins that take a heading's words for a table of contents.
  link: (properties, title, content) =>
    title[0]
      ? asElement('a', properties, [...title, ...content.map(embed)])
      : asElement('a', properties, [], content),
  embed,
}) as TreePlugin<Options>

export default ids
