// remark-stringify knows none of our markup. What cannot be written back must stop it, or a file would lose it.
import type { Handle, Options } from 'mdast-util-to-markdown'
import type { Syntax } from '#core'
import { lookalikes } from './lookalikes.js'
import type { TreeNode } from './nodes.js'

type Flow = Parameters<Parameters<Handle>[2]['containerFlow']>[0]

/** What the transformer has done to a tree. */
export interface Transformed {
  readonly syntax: Syntax
  readonly source: string
  /** Whether output has taken the place of something that the author wrote. */
  readonly isChanged: boolean
}

/** The trees that the transformer has had. */
export const transformed: WeakMap<TreeNode, Transformed> = new WeakMap()

/** An escape that may keep text from being read as our markup. */
const ESCAPE = /\\[:{}|$.(\\]|`\\_/
const PHRASING = /^(?:text|emphasis|strong|inlineCode|link|image|break)$/

/** Writes headings' suffixes back, and refuses other markup. With the `syntax` plugin, it refuses only what has run. */
export function stringifyGuard(hasSyntaxPlugin: boolean): Options {
  const root: Handle = (tree: TreeNode, _parent, state, info) => {
    const page = transformed.get(tree)
    if (page?.isChanged) refuse()
    // On a page with no such escape, `{{ name }}` and the like are a template's, and must stay as they are.
    if (!hasSyntaxPlugin && page && ESCAPE.test(page.source)) state.unsafe.push(...lookalikes(page.syntax))
    const ready = (hasSyntaxPlugin ? tree : withSuffixes(tree)) as Flow
    const isInline = tree.children?.some(({ type }) => PHRASING.test(type))
    return isInline ? state.containerPhrasing(ready, info) : state.containerFlow(ready, info)
  }
  return { handlers: { root } }
}

function withSuffixes(node: TreeNode): TreeNode {
  const { suffix, role, directive } = node.data?.markmoor ?? {}
  if (role || directive || node.type.startsWith('markmoor')) refuse()
  if (!node.children) return node
  const children = node.children.map(withSuffixes)
  if (suffix) children.push({ type: 'html', value: `${children.length > 0 ? ' ' : ''}${suffix.source}` })
  return { ...node, children }
}

function refuse(): never {
  throw new Error(
    'This page cannot be written back as Markdown, since Markmoor turns its markup into output for HTML. ' +
      'To format Markdown, use only the `syntax` plugin of markmoor/remark.',
  )
}
