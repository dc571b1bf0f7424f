// Values of a known type from a generator's settings.
import { isRecord } from '#core'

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
