import type { DirectiveCall } from '#core'

interface TreeNode {
  type: string
  value?: string
  children?: TreeNode[]
  data?: object
}

/** The type that hides remark-math's node from Markmoor, which would otherwise take it over. */
const HIDDEN = 'plainMath'
/** A label or a reference in TeX. */
const OUR_MARKUP = /\\(?:label|eqref|ref)\b/

/** Runs Markmoor's transformer, and leaves each `$$` block that has none of our markup as remark-math would have it. */
export function withoutPlainMath(tree: TreeNode, transform: () => void): void {
  const hidden: TreeNode[] = []
  const hide = (parent: TreeNode) =>
    parent.children?.forEach((node, index, siblings) => {
      const call = (node.data as { markmoor?: { directive?: DirectiveCall } } | undefined)?.markmoor
        ?.directive
      const isPlain =
        call?.spelling === 'tex' && call.options.length === 0 && /^\$\$.*\$\$$/s.test(call.source.trim())
      if (isPlain && !OUR_MARKUP.test(call.text)) siblings[index] = asRemarkMath(call)
      const current = siblings[index] as TreeNode
      if (current.type === 'math' && !OUR_MARKUP.test(current.value ?? '')) hidden.push(current)
      else hide(current)
    })
  hide(tree)
  for (const node of hidden) node.type = HIDDEN
  transform()
  for (const node of hidden) node.type = 'math'
}

/** remark-math makes a display only of dollars on lines of their own. */
function asRemarkMath({ source, text: value }: DirectiveCall): TreeNode {
  const isDisplay = /^\s*\$\$\s*\n/.test(source)
  const className = ['language-math', isDisplay ? 'math-display' : 'math-inline']
  const children = [{ type: 'text', value }]
  if (isDisplay) {
    const code = { type: 'element', tagName: 'code', properties: { className }, children }
    return { type: 'math', value, data: { hName: 'pre', hChildren: [code] } }
  }
  const data = { hName: 'code', hProperties: { className }, hChildren: children }
  return { type: 'paragraph', children: [{ type: 'inlineMath', value, data }] }
}
