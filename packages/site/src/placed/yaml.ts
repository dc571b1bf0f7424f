import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml'
import { type ConfigPlace, PlacedValue } from './config-value.js'

const STANDARD_TAG = /^tag:yaml\.org,2002:(?:str|map|seq)$/

/** Reads YAML, or JSON, which is YAML too. `whole` is the part of the file's text that holds it. Throws on a fault. */
export function placedYaml(text: string, whole: ConfigPlace): PlacedValue {
  const source = text.slice(whole.start, whole.end).replace(/\r(?!\n)/g, '\n')
  const document = parseDocument(source, { uniqueKeys: false, logLevel: 'silent' })
  if (document.errors[0]) throw document.errors[0]
  const known = new Map<unknown, PlacedValue>()

  /** A block's range takes in the line ends and comments that follow it, so it is measured by what is in it. */
  function spanOf(node: unknown): { start: number; end: number } | undefined {
    if (!isNode(node) || !node.range) return undefined
    const end = whole.start + source.slice(0, node.range[1]).trimEnd().length
    const isBlock = (isMap(node) || isSeq(node)) && !node.flow
    return { start: whole.start + node.range[0], end: (isBlock && lastOf(node)?.end) || end }
  }

  function lastOf(node: unknown): ConfigPlace['last'] {
    if (isSeq(node)) return spanOf(node.items.at(-1))
    const pair = isMap(node) ? node.items.at(-1) : undefined
    const key = spanOf(pair?.key)
    return key && { start: key.start, end: Math.max(key.end, spanOf(pair?.value)?.end ?? 0) }
  }

  function read(written: unknown): PlacedValue {
    const node = isAlias(written) ? written.resolve(document) : written
    const place = { ...whole, ...spanOf(node), last: lastOf(node) }
    if (!known.has(node)) {
      // This is what an alias finds that leads round in a circle.
      known.set(node, new PlacedValue({ kind: 'unknown', place }))
      known.set(node, convert(node, place))
    }
    return known.get(node) as PlacedValue
  }

  function convert(node: unknown, place: ConfigPlace): PlacedValue {
    if (isNode(node) && node.tag && !STANDARD_TAG.test(node.tag))
      return new PlacedValue({ kind: 'unknown', place })
    if (isSeq(node)) return new PlacedValue({ kind: 'list', place, items: node.items.map(read) })
    if (isMap(node)) {
      const own = node.items.map(({ key, value }) => [String(read(key).value), read(value)] as const)
      const merged = own.flatMap(([key, value]) =>
        key === '<<' ? [value, ...value.items].flatMap(({ fields }) => [...fields]) : [],
      )
      const fields = new Map([...merged, ...own.filter(([key]) => key !== '<<')])
      return new PlacedValue({ kind: 'mapping', place, fields })
    }
    const value = isScalar(node) ? node.value : null
    return new PlacedValue({ kind: value === null ? 'unset' : 'scalar', place, value })
  }

  return document.contents ? read(document.contents) : new PlacedValue({ kind: 'mapping', place: whole })
}
