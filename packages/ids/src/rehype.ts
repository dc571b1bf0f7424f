import type { Element, ElementContent } from 'hast'
import { holdsLink, isFootnoteMark, ownParts } from './read/hast.js'
import type { TreeNode } from './read/tree-node.js'
import { type File, type TreePlugin, treePlugin } from './tree.js'
import type { IdsOptions } from './types.js'

export type { ListedHeading } from './types.js'

/** The options of the rehype plugin. */
export type Options = IdsOptions<Element, ElementContent, File>

function levelOf({ type, tagName = '' }: TreeNode): number | undefined {
  if (type === 'heading') throw new Error('Use ids after remark-rehype, or @markmoor/ids/remark.')
  return /^h[1-6]$/i.test(tagName) ? Number(tagName[1]) : undefined
}

/** Gives headings their ids: `unified().use(ids, options)`. The list of them is `file.data.markmoor.headings`. */
export const ids = treePlugin({
  ownParts,
  holdsLink,
  isFootnoteMark,
  levelOf,
  // An id in raw HTML moves no heading's id, on GitHub or in any other host.
  idOf: (node) => (levelOf(node) ? (node.properties?.id as string) : undefined),
  propertiesOf: (node) => (node.properties ??= {}),
  element: (tagName, properties, children, content = []) => ({
    type: 'element',
    tagName,
    properties,
    children: [...children, ...content],
  }),
  embed: (node) => node,
}) as TreePlugin<Options>

export default ids
