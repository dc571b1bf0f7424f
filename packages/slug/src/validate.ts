function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** The error for a value of the wrong type. */
export const wrongType = (what: string, wanted: string, value: unknown): TypeError =>
  new TypeError(`${what} must be ${wanted}, not ${describe(value)}.`)

/** Whether a value is an object of named settings. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Returns a string, and throws on anything else. */
export function checkString(value: unknown, what: string): string {
  if (typeof value !== 'string') throw wrongType(what, 'a string', value)
  return value
}

/** Throws on a key that is not valid. */
export function checkKeys(settings: object, valid: readonly string[], owner: string): void {
  for (const key of Object.keys(settings)) {
    if (!valid.includes(key)) {
      throw new TypeError(`Unknown option "${key}" for ${owner}. Valid options: ${valid.join(', ')}.`)
    }
  }
}
