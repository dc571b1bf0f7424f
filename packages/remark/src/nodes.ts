import type { Properties } from 'hast'
import type { DirectiveCall, HeadingSuffix, RoleCall } from '#core'

/** A place in the text. */
export interface TreePoint {
  line: number
  column: number
  offset?: number | undefined
}

/**
 * An mdast node, with the fields that this adapter reads. Trees hold other plugins' nodes too,
 * so the union of mdast's own types would not fit them.
 */
export interface TreeNode {
  type: string
  children?: TreeNode[]
  value?: string
  position?: { start: TreePoint; end: TreePoint } | undefined
  data?: NodeData
  depth?: number
  url?: string
  title?: string | null | undefined
  alt?: string | null
  identifier?: string
  label?: string | null
  lang?: string | null
  meta?: string | null
  spread?: boolean
  checked?: boolean | null
  align?: (string | null)[] | null
  name?: string | null
  /** A directive's are an object, and a JSX element's a list. */
  attributes?: Record<string, string | null | undefined> | { name?: string; value?: unknown }[] | null
}

/** Our markup, as it was written. */
export interface Markup {
  directive?: DirectiveCall
  role?: RoleCall
  /** Whether the children of a role are its brackets, parsed. */
  hasLabel?: boolean
  suffix?: HeadingSuffix | undefined
}

/** What we and mdast-util-to-hast keep on a node. */
export interface NodeData {
  markmoor?: Markup
  directiveLabel?: boolean
  hName?: string
  hProperties?: Properties
  hChildren?: unknown[]
  /** Keeps MDX from putting a component in the place of a JSX element. */
  _mdxExplicitJsx?: true
}

/** The type of an element that Markdown has no node for. */
export const ELEMENT = 'markmoorElement'

/** The type of a node that stands for its children, or for nothing. None is left in a finished tree. */
export const FRAGMENT = 'markmoorFragment'

/** The type of text that other plugins pass over. It becomes plain text in hast. */
export const LITERAL = 'markmoorLiteral'

/** Fits the types of the blocks whose children stand within a line. */
export const HOLDS_TEXT: RegExp = /^(?:paragraph|heading|tableCell)$/

/** Makes a text node. */
export function text(value: string): TreeNode {
  return { type: 'text', value }
}

/**
 * Calls `visitor` for a node and all below it, in order. unist-util-visit takes some fifty times as long on the trees
 * of MkDocs' manual, where each walk with it adds about 0.6% to remark's whole time.
 */
export function visit(node: TreeNode, visitor: (node: TreeNode) => void): void {
  visitor(node)
  if (node.children) for (const child of node.children) visit(child, visitor)
}

/** A directive node's children, less its label. */
export function bodyOf({ children = [] }: TreeNode): TreeNode[] {
  return children[0]?.data?.directiveLabel ? children.slice(1) : children
}
