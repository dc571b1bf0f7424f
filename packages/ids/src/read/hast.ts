// How a title is read from hast.
import type { HeadingPart } from '#slug'
import { isAnchorTag } from './parts.js'
import { partsOfText, type TreeNode } from './tree-node.js'

const textIn = ({ value, children = [] }: TreeNode): string => value ?? children.map(textIn).join('')

/** Whether a node is the mark of a footnote, as remark-rehype writes it. */
export const isFootnoteMark = ({ properties }: TreeNode): boolean => properties?.dataFootnoteRef !== undefined

/** The parts that a node is, or nothing if they are those of its children. */
export function ownParts(node: TreeNode): HeadingPart[] | undefined {
  const { type, tagName, properties } = node
  if (type === 'text') return partsOfText(textIn(node))
  if (type === 'raw' || tagName === 'br') return [{ kind: 'html', value: node.value ?? '<br>' }]
  if (tagName === 'img') return [{ kind: 'image', value: String(properties?.alt ?? '') }]
  if (tagName === 'code') return [{ kind: 'code', value: textIn(node) }]
  return isFootnoteMark(node) ? [{ kind: 'footnote', value: textIn(node) }] : undefined
}

/** Whether a link around a node would nest links. */
export function holdsLink({ type, tagName, value = '', children = [] }: TreeNode): boolean {
  return tagName === 'a' || (type === 'raw' && isAnchorTag(value)) || children.some(holdsLink)
}
