import type { OptionTypes, OptionValues } from '../define/option.js'
import { withName } from '../lookup/numbers.js'
import { flatten, h, label } from '../nodes/build.js'
import { isElement } from '../nodes/inspect.js'
import type { Node } from '../nodes/nodes.js'

/** Applies `class` and `name` to the first node, unless the definition declares them and so takes them over. */
export function withCommonOptions(
  nodes: Node[],
  options: OptionValues<OptionTypes>,
  ownTypes: OptionTypes | undefined,
  isInline: boolean,
): Node[] {
  const classes = ownTypes?.class ? undefined : options.class
  const name = ownTypes?.name ? undefined : options.name
  if (!classes && !name) return nodes
  const [first, ...rest] =
    isInline && !(nodes.length === 1 && isElement(nodes[0])) ? [h('span', {}, nodes)] : nodes
  if (classes && typeof first === 'object' && first.type === 'pending') {
    const fill: typeof first.fill = (page) =>
      withCommonOptions(flatten(first.fill(page)), { class: classes }, undefined, false).filter(isNoLabel)
    return flatten([name !== undefined && label({ name }), { ...first, fill }, rest])
  }
  if (!isElement(first)) return [label({ name, classes }), ...nodes]
  const element = { ...first, attributes: { ...first.attributes } }
  if (classes) {
    element.attributes.class = [...new Set([...(first.attributes.class?.split(' ') ?? []), ...classes])].join(
      ' ',
    )
  }
  if (name && first.target?.name) return [label({ name }), element, ...rest]
  if (name) element.target = withName(first.target, name)
  return [element, ...rest]
}

function isNoLabel(node: Node): boolean {
  return typeof node === 'string' || node.type !== 'label'
}
