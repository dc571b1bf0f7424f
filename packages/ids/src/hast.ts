// How attributes and a permalink's pieces are written in hast.
import type { TreeNode } from './read/tree-node.js'
import type { Attributes, Piece } from './types.js'

/** The properties of a hast element. */
export type Properties = Record<string, unknown>

/** An attribute's name as hast spells it. A name that is hast's already stays as it is. */
const propertyName = (name: string) =>
  name.replace(/^(?:aria|data)/.test(name) ? /-[a-z]/g : /(?<=^tab)i/, (match) =>
    match.slice(-1).toUpperCase(),
  )

/** Some attributes as properties, or set among those given. Classes are added to those that are there. */
export function toProperties(attributes: Attributes = {}, properties: Properties = {}): Properties {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue
    if (!/^class(?:Name)?$/.test(name)) properties[propertyName(name)] = value
    else properties.className = [properties.className, value || ''].flat().join(' ').match(/\S+/g)
  }
  return properties
}

/** A piece of a permalink as a node. */
export function toNode(piece: Piece<TreeNode>): TreeNode {
  if (typeof piece === 'string') return { type: 'text', value: piece }
  return 'html' in piece ? { type: 'raw', value: piece.html } : piece
}
