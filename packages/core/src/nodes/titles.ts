import { flatten, h } from './build.js'
import type { HostContent } from './content.js'
import { textOf } from './inspect.js'
import type { Node, Output } from './nodes.js'

/** Some nodes for the inside of a link, since HTML has no links within links. */
export function withoutLinks(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (typeof node === 'string') return [node]
    if (node.type === 'content') return [(node as HostContent).hasLink() ? node.asTitle() : node]
    if (node.type !== 'element') return [node]
    const children = withoutLinks(node.children)
    return node.tag === 'a' ? children : [{ ...node, children }]
  })
}

/** A copy of some output that can stand inside a link. */
export function asTitle(output: Output): Node[] {
  return flatten(output).flatMap((node): Node[] => {
    if (typeof node === 'string') return [node]
    if (node.type === 'content') return [node.asTitle()]
    if (node.type !== 'element') return flatten(textOf(node))
    const children = asTitle(node.children)
    return node.tag === 'a' ? children : [h(node.tag, { ...node.attributes, id: undefined }, children)]
  })
}
