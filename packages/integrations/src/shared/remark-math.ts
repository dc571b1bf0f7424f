import type { DirectiveCall } from '#core'

interface TreeNode {
  type: string
  value?: string
  children?: TreeNode[]
  data?: object
}

/** In front of the type of remark-math's node, this hides it from Markmoor, which would otherwise take it over. */
const HIDDEN = 'plain-'
/** A label or a reference in TeX. */
const OUR_MARKUP = /\\(?:label|eqref|ref)\b/

/** Runs Markmoor's transformer, and leaves all math that has none of our markup as remark-math would have it. */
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
      if (/^(?:math|inlineMath)$/.test(current.type) && !OUR_MARKUP.test(current.value ?? ''))
        hidden.push(current)
      else hide(current)
    })
  hide(tree)
  for (const node of hidden) {
    node.type = HIDDEN + node.type
    // The id of a heading is made from its math too.
    node.children = [{ type: 'inlineCode', value: node.value ?? '' }]
  }
  transform()
  for (const node of hidden) {
    node.type = node.type.slice(HIDDEN.length)
    delete node.children
  }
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
