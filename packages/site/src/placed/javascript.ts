import {
  Call,
  isFields,
  type Place,
  placesOf,
  REST,
  readJsConfig,
  Unknown,
  usualValue,
  type Value,
} from '#js-config'
import { textOf } from '../files/read.js'
import { type ConfigPlace, PlacedValue } from './config-value.js'

/** Reads what a module exports by default, without running it. */
export function placedJavaScript(whole: ConfigPlace): PlacedValue {
  const around = new Set<Value>()
  const within = ({ file, start, end, last }: Place): ConfigPlace => ({
    file,
    syntax: file.endsWith('.json') ? 'json' : 'js',
    start,
    end,
    last,
  })

  function read(written: Value, at: Place | undefined, outer: ConfigPlace): PlacedValue {
    const value = usualValue(written)
    const { own, inner } = placesOf(value)
    const nearest = own ?? at
    const place = nearest ? within(nearest) : outer
    if (around.has(value)) return new PlacedValue({ kind: 'unknown', place })
    if (value === undefined || value === null) return new PlacedValue({ kind: 'unset', place })
    if (typeof value !== 'object') {
      const isComputed = typeof value === 'string' && at?.literal !== value
      return new PlacedValue({ kind: 'scalar', place, value, isComputed })
    }
    around.add(value)
    const itemsIn = (list: readonly Value[]) =>
      list.map((item, index) => read(item, placesOf(list as Value[]).inner.get(index), place))
    const parts = Array.isArray(value)
      ? { kind: 'list' as const, items: itemsIn(value), isComputed: !own || written instanceof Unknown }
      : isFields(value)
        ? {
            kind: 'mapping' as const,
            fields: new Map(
              Object.entries(value).map(([key, each]) => [key, read(each, inner.get(key), place)]),
            ),
            isComputed: !own || written instanceof Unknown,
            isOpen: usualValue(value[REST]) instanceof Unknown,
          }
        : {
            kind: 'unknown' as const,
            call:
              value instanceof Call && value.from
                ? { from: value.from, args: itemsIn(value.args) }
                : undefined,
          }
    around.delete(value)
    return new PlacedValue({ ...parts, place })
  }
  return read(readJsConfig(whole.file, textOf).value, undefined, whole)
}
