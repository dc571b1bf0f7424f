// How a title is read from mdast.
import type { HeadingPart } from '#slug'
import { isAnchorTag } from './parts.js'
import { partsOfText, type TreeNode } from './tree-node.js'

const KINDS: Record<string, HeadingPart['kind']> = {
  inlineCode: 'code',
  inlineMath: 'math',
  html: 'html',
  break: 'break',
  image: 'image',
  imageReference: 'image',
  footnoteReference: 'footnote',
}

/** The parts that a node is, or nothing if they are those of its children. */
export function ownParts({ type, value, alt, label, name, children }: TreeNode): HeadingPart[] | undefined {
  const kind = KINDS[type]
  if (kind) return [{ kind, value: value ?? alt ?? label ?? '\n' }]
  if (type === 'text') return partsOfText(value as string)
  // remark-directive makes a node of the `:05` in `14:05`.
  return type === 'textDirective' && !children?.length ? partsOfText(`:${name}`) : undefined
}

/** Whether a node is a link, in Markdown, JSX or a plugin's element. */
export function isLinkNode({ type, name, data }: TreeNode): boolean {
  return (
    type === 'link' || type === 'linkReference' || (type === 'mdxJsxTextElement' ? name : data?.hName) === 'a'
  )
}

/** Whether a link around a node would nest links. */
export function holdsLink(node: TreeNode): boolean {
  const { type, value = '', children = [] } = node
  return (
    isLinkNode(node) ||
    type === 'footnoteReference' ||
    (type === 'html' && isAnchorTag(value)) ||
    children.some(holdsLink)
  )
}
