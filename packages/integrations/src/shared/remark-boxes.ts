// Docusaurus and Starlight make their boxes of remark-directive's nodes, so ours become such nodes.
import { type Element, h } from '#core'
import type { Box } from './boxes.js'

const BOX = 'markmoor-box'
const TITLE = 'markmoor-box-title'

interface TreeNode {
  type: string
  value?: string
  children?: TreeNode[]
  data?: { hName?: string; hProperties?: Record<string, unknown>; directiveLabel?: boolean }
}

/** Draws a box for `generatorBoxes`, in a form that `boxesToDirectives` finds. */
export function markBox({ kind, title, body }: Box): Element {
  return h('div', {}, h('div', { class: [BOX, kind] }, title && h('p', { class: TITLE }, title), body))
}

/** A remark plugin, to go after Markmoor and before the generator's own. It makes each marked box a `:::kind[title]`. */
export function boxesToDirectives(): (tree: TreeNode) => void {
  return function convert(parent) {
    parent.children?.forEach((node, index, siblings) => {
      convert(node)
      const directive = node.children?.find((child) => classesOf(child)[0] === BOX)
      if (!directive) return
      Object.assign(directive, { type: 'containerDirective', name: classesOf(directive)[1], attributes: {} })
      delete directive.data
      for (const each of [node, directive]) each.children = each.children?.filter(isNoLineEnd)
      const [first] = directive.children ?? []
      if (first && classesOf(first)[0] === TITLE) first.data = { directiveLabel: true }
      // The outer element stays only to bear an id or a class, which the generator's box would drop.
      if (node.children?.length === 1 && Object.keys(node.data?.hProperties ?? {}).length === 0)
        siblings[index] = directive
    })
  }
}

function classesOf({ data }: TreeNode): unknown[] {
  return [data?.hProperties?.className].flat()
}

/** The adapter puts line ends between an element's blocks. */
function isNoLineEnd({ value }: TreeNode): boolean {
  return value !== '\n'
}
