/** What kind of value something is, in words: `a string`, `an array`, `null`. */
function typeName(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** The error for a value of the wrong type. */
export const wrongType = (what: string, wanted: string, value: unknown): TypeError =>
  new TypeError(`${what} must be ${wanted}, not ${typeName(value)}.`)

/** Whether a value is an object of named settings. */
export const isRecord = (value: unknown): value is Record<string, unknown> => typeName(value) === 'an object'

/** Returns a string, and throws on anything else. */
export function checkString(value: unknown, what: string): string {
  if (typeof value !== 'string') throw wrongType(what, 'a string', value)
  return value
}

/**
 * Some settings over their defaults. Throws on a key that has no default, and on a value of another kind than
 * its default. Where the default is `undefined`, any kind will do.
 */
export function overDefaults<Filled extends object>(
  defaults: Filled,
  settings: object,
  owner: string,
): Filled {
  const filled = { ...defaults } as Record<string, unknown>
  for (const [key, value] of Object.entries(settings)) {
    if (!Object.hasOwn(filled, key))
      throw new TypeError(
        `Unknown option "${key}" for ${owner}. Valid options: ${Object.keys(filled).join(', ')}.`,
      )
    if (value === undefined) continue
    if (filled[key] !== undefined && typeName(value) !== typeName(filled[key]))
      throw wrongType(`The option "${key}"`, typeName(filled[key]), value)
    filled[key] = value
  }
  return filled as Filled
}
