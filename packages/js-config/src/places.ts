// Where values are written. It is kept beside them, so that they stay plain data.
import type { Scope } from './scope.js'
import type { Value } from './values.js'

/** Some characters of a module. */
export interface Place {
  file: string
  start: number
  end: number
  /** What they say, if they are a literal text. */
  literal?: string | undefined
  /** The last item, if they are a list or an object that has one. */
  last?: { start: number; end: number } | undefined
}

interface Node {
  type: string
  start?: number | null
  end?: number | null
}

/** The places of what a list or an object holds, by index or key. */
export type Places = Map<string | number, Place>

const collections = new WeakMap<object, { own: Place | undefined; inner: Places }>()

/** The place of an expression that has been read as `value`. */
export function placeOfNode(node: Node, scope: Scope, value?: Value): Place {
  const isLiteral =
    node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && !scope.sourceOf(node).includes('${'))
  const literal = isLiteral && typeof value === 'string' ? value : undefined
  return { file: scope.module.path, start: node.start ?? 0, end: node.end ?? 0, literal }
}

/** Notes where a list or an object is written, and what it holds. */
export function placed<Collection extends object>(
  collection: Collection,
  inner: Places,
  own?: Place,
): Collection {
  collections.set(collection, { own, inner })
  return collection
}

/** Where a list or an object is written out, and where each thing in it is. What code has put there has no place. */
export function placesOf(collection: Value): { own: Place | undefined; inner: Places } {
  const known =
    typeof collection === 'object' && collection !== null ? collections.get(collection) : undefined
  return known ?? { own: undefined, inner: new Map() }
}
