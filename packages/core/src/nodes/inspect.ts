import { flatten } from './build.js'
import type { Element, Node, Output } from './nodes.js'

/** Narrows a node to an element. */
export function isElement(node: Node | undefined): node is Element {
  return typeof node === 'object' && node.type === 'element'
}

const BLOCK_TAGS = new Set(
  `address article aside blockquote caption col colgroup dd details div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tbody td tfoot th thead tr ul`.split(
    /\s+/,
  ),
)

/** Whether a node stands among blocks, as opposed to within a line. */
export function isBlock(node: Node): boolean {
  if (typeof node === 'string') return false
  if (node.type === 'content') return !node.isInline
  if (node.type !== 'element') return true
  // `del`, `ins` and `a` are blocks when they hold blocks.
  return BLOCK_TAGS.has(node.tag) || node.children.some(isAlwaysBlock)
}

function isAlwaysBlock(node: Node): boolean {
  return typeof node !== 'string' && node.type !== 'pending' && node.type !== 'html' && isBlock(node)
}

/** Whether an element's children may be blocks. */
export function holdsBlocks(element: Element): boolean {
  const textHolders = /^(?:p|h[1-6]|pre|summary|caption|dt)$/
  return isBlock(element) && !textHolders.test(element.tag)
}

/** Whether an element has no closing tag. */
export function isVoid(element: Element): boolean {
  return /^(?:area|br|col|embed|hr|img|input|source|track|wbr)$/.test(element.tag)
}

/** The text of a `script` or `style`, in which HTML has no entities. What could end it gets the language's own escape. */
export function rawTextOf({ tag, children }: Element): string | undefined {
  if (tag === 'script') return textOf(children).replace(/<(?=\/script|!--)/gi, '\\u003C')
  return tag === 'style' ? textOf(children).replace(/<(?=[/!a-z])/gi, '\\3C ') : undefined
}

/** The words of some output. */
export function textOf(output: Output): string {
  return flatten(output)
    .map((node) => {
      if (typeof node === 'string') return node
      if (node.type === 'content') return node.text()
      if (node.type === 'element') return textOf(node.children)
      return 'text' in node ? (node.text ?? '') : ''
    })
    .join('')
}
