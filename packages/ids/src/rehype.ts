import type { Element, ElementContent } from 'hast'
import type { TreeNode } from './read/nodes.js'
import { type File, type Tree, type TreePlugin, treePlugin } from './tree.js'
import type { IdsOptions } from './types.js'

export type { ListedHeading } from './types.js'

/** The options of the rehype plugin. */
export type Options = IdsOptions<Element, ElementContent, File>

const levelOf = ({ tagName = '' }: TreeNode) => (/^h[1-6]$/i.test(tagName) ? Number(tagName[1]) : undefined)

const element: Tree['element'] = (tagName, properties, children) => ({
  type: 'element',
  tagName,
  properties,
  children,
})

/** Gives headings their ids: `unified().use(ids, options)`. The list of them is `file.data.markmoor.headings`. */
export const ids = treePlugin({
  levelOf,
  // An id in raw HTML moves no heading's id, on GitHub or in any other host.
  idOf: (node) => (levelOf(node) ? node.properties?.id : undefined),
  propertiesOf: (node) => (node.properties ??= {}),
  element,
  link: (properties, title, content) => element('a', properties, [...title, ...content]),
  embed: (node) => node,
}) as TreePlugin<Options>

export default ids
