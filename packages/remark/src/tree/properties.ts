import { find, html, type Info } from 'property-information'
import type { TreeNode } from '../nodes.js'

/** Gives the element that a node becomes an attribute, under the name and type that hast has for it. */
export function setAttribute(node: TreeNode, name: string, value: string): void {
  const info = find(html, name)
  node.data ??= {}
  node.data.hProperties ??= {}
  node.data.hProperties[info.property] = propertyValue(info, value)
}

/** An attribute's value, in the type that hast has for it. */
function propertyValue({ spaceSeparated, boolean }: Info, value: string): string | string[] | true {
  return spaceSeparated ? value.split(/\s+/).filter(Boolean) : boolean || value
}

/** Adds classes to the element that a node becomes. */
export function addClasses(node: TreeNode, classes: readonly string[]): void {
  if (classes.length === 0) return
  const given = node.data?.hProperties?.className
  // A code block's class names its language, and ours would replace it.
  const language = given === undefined && node.type === 'code' && node.lang ? `language-${node.lang}` : ''
  setAttribute(node, 'class', [given || [], classes, language].flat().join(' '))
}

/** The id that another plugin, or the author of a JSX element, has given a node. */
export function idOf({ data, attributes }: TreeNode): string | undefined {
  const id = Array.isArray(attributes)
    ? attributes.find(({ name }) => name === 'id')?.value
    : data?.hProperties?.id
  return typeof id === 'string' ? id : undefined
}
