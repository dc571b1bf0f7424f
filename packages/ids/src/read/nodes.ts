// How a title is read from mdast and hast, whose types of node do not clash.
import type { HeadingPart } from '#slug'
import { isAnchorTag } from './parts.js'

/** What is used of an mdast or hast node. */
export interface TreeNode {
  type: string
  value?: string | undefined
  children?: TreeNode[] | undefined
  position?: { start: { offset?: number | undefined }; end: { offset?: number | undefined } } | undefined
  /** Of an mdast node. */
  depth?: number | undefined
  alt?: string | null | undefined
  label?: string | null | undefined
  name?: string | null | undefined
  data?: { hName?: string | undefined; hProperties?: Record<string, unknown> | undefined } | undefined
  /** Of a hast element. */
  tagName?: string | undefined
  properties?: Record<string, unknown> | undefined
}

const KINDS: Record<string, HeadingPart['kind']> = {
  inlineCode: 'code',
  code: 'code',
  inlineMath: 'math',
  html: 'html',
  raw: 'html',
}

const textIn = ({ value, children = [] }: TreeNode): string => value ?? children.map(textIn).join('')

/** Whether a node is the mark of a footnote. */
export function isFootnoteMark({ type, properties }: TreeNode): boolean {
  return type === 'footnoteReference' || properties?.dataFootnoteRef !== undefined
}

/** The parts that a node is, or nothing if they are those of its children. */
export function ownParts(node: TreeNode): HeadingPart[] | undefined {
  const { type, tagName, value = '' } = node
  const kind = KINDS[tagName ?? type]
  if (type === 'text')
    return value
      .split(/(\r\n?|\n)/)
      .map((line, index) => (index % 2 ? { kind: 'break', value: '\n' } : { kind: 'text', value: line }))
  if (kind) return [{ kind, value: textIn(node) }]
  if (type === 'break') return [{ kind: 'break', value: '\n' }]
  if (tagName === 'br') return [{ kind: 'html', value: '<br>' }]
  if (type === 'image' || type === 'imageReference' || tagName === 'img')
    return [{ kind: 'image', value: String(node.alt ?? node.properties?.alt ?? '') }]
  if (isFootnoteMark(node)) return [{ kind: 'footnote', value: node.label ?? textIn(node) }]
  // remark-directive makes a node of the `:05` in `14:05`.
  if (type === 'textDirective' && !node.children?.length) return [{ kind: 'text', value: `:${node.name}` }]
  return undefined
}

/** A title as a flat list of parts. */
export function partsOfNodes(nodes: readonly TreeNode[] = []): HeadingPart[] {
  return nodes.flatMap((node) => ownParts(node) ?? partsOfNodes(node.children))
}

/** Whether a node is a link, in Markdown, HTML or JSX. */
export function isLinkNode({ type, tagName, name, data }: TreeNode): boolean {
  const tag = type === 'mdxJsxTextElement' ? name : (tagName ?? data?.hName)
  return type === 'link' || type === 'linkReference' || tag === 'a'
}

/** Whether a link around a node would nest links. */
export function holdsLink(node: TreeNode): boolean {
  const isTag = KINDS[node.type] === 'html' && isAnchorTag(textIn(node))
  return isTag || isLinkNode(node) || isFootnoteMark(node) || (node.children?.some(holdsLink) ?? false)
}

/** The title in the Markdown of a whole heading, or nothing if that is not a heading's. */
export function titleIn(heading: string): string | undefined {
  const lines = heading.split(/(?:\r\n?|\n)[ \t>]*/)
  if (lines.length > 1) return /^[=-]/.test(lines.pop() as string) ? lines.join('\n').trim() : undefined
  return heading[0] === '#' ? heading.replace(/^#+|[ \t]#+[ \t]*$/g, '').trim() : undefined
}
