// Values of a known type from a generator's settings.
import { isRecord } from './tools.js'

/** A mapping of the config. */
export type Fields = Readonly<Record<string, unknown>>

/** A setting, if it is a mapping. */
export function fieldsIn(fields: Fields, key: string): Fields {
  const value = fields[key]
  return isRecord(value) ? value : {}
}

/** A setting, if it is text. */
export function textIn(fields: Fields, key: string): string | undefined {
  const value = fields[key]
  return typeof value === 'string' ? value : undefined
}

/** A field of a value that should be a mapping, and may be anything. */
export function fieldOf(value: unknown, key: string): unknown {
  return isRecord(value) ? value[key] : undefined
}

/** The texts in a setting that is a list, or one text. */
export function stringsIn(fields: Fields, key: string): string[] {
  return [fields[key]].flat().filter((item) => typeof item === 'string')
}

/** Settings laid over others. Mappings are joined at any depth, and any other value replaces the earlier one. */
export function merged(
  below: Fields,
  above: Fields,
  isMapping: (value: unknown) => value is Fields = isRecord,
): Fields {
  const entries = Object.entries(above).map(([key, value]) => {
    const earlier = below[key]
    return [key, isMapping(earlier) && isMapping(value) ? merged(earlier, value, isMapping) : value]
  })
  return { ...below, ...Object.fromEntries(entries) }
}
