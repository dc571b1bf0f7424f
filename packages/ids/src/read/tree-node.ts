import type { HeadingPart } from '#slug'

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

/** The parts of a text node, whose line ends some styles treat apart. */
export function partsOfText(text: string): HeadingPart[] {
  return text.split(/(\r?\n|\r)/).map((value, index) => ({ kind: index % 2 ? 'break' : 'text', value }))
}
