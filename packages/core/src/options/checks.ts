import { didYouMean, nearest } from '../text/suggest.js'

/** Throws unless `value` is right for the option `name`. */
export type Check = (value: unknown, name: string) => void

/** The checks of some options, by name. */
export type Checks = Readonly<Record<string, Check>>

/** Throws the error for a wrong value. */
export function reject(name: string, expected: string, value: unknown): never {
  const got = typeof value === 'function' ? 'a function' : (JSON.stringify(value) ?? String(value))
  throw new TypeError(`markmoor: ${name} must be ${expected}, not ${got.slice(0, 80)}`)
}

/** Narrows to an object that is no array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Makes a check from a test. */
export function checkThat(expected: string, test: (value: unknown) => boolean): Check {
  return (value, name) => void (test(value) || reject(name, expected, value))
}

/** Any string. */
export const aString: Check = checkThat('a string', (value) => typeof value === 'string')

/** `true` or `false`. */
export const aBoolean: Check = checkThat('true or false', (value) => typeof value === 'boolean')

/** Any value at all. */
export const anything: Check = () => {}

/** Any object that is no array. */
export const anObject: Check = checkThat('an object', isRecord)

/** Any function. */
export const aFunction: Check = checkThat('a function', (value) => typeof value === 'function')

/** A whole number in a range. */
export function wholeNumber(least: number, most: number = Infinity): Check {
  const range = Number.isFinite(most) ? `from ${least} to ${most}` : `of ${least} or more`
  return checkThat(
    `a whole number ${range}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  )
}

/** One of some values. */
export function oneOf(...values: readonly unknown[]): Check {
  return checkThat(`one of ${values.join(', ')}`, (value) => values.includes(value))
}

/** `false`, or what `other` takes. */
export function falseOr(other: Check): Check {
  return (value, name) => void (value === false || other(value, name))
}

/** An array whose items `item` takes. */
export function listOf(item: Check): Check {
  return (value, name) => {
    if (!Array.isArray(value)) reject(name, 'an array', value)
    for (const [index, entry] of value.entries()) item(entry, `${name}[${index}]`)
  }
}

/** An object with any keys, whose values `item` takes. */
export function recordOf(item: Check): Check {
  return (value, name) => {
    if (!isRecord(value)) reject(name, 'an object', value)
    for (const [key, entry] of Object.entries(value)) item(entry, `${name}.${key}`)
  }
}

/** An object with these keys only. Each may be left out, except the `required` ones. */
export function shape(fields: Checks, required: readonly string[] = []): Check {
  return (value, name) => {
    if (!isRecord(value)) reject(name, 'an object', value)
    for (const key of new Set([...Object.keys(value), ...required])) {
      if (!Object.hasOwn(fields, key)) {
        const valid = Object.keys(fields)
        const hint = didYouMean(nearest(key, valid))
        throw new TypeError(`markmoor: unknown option "${key}" in ${name}.${hint} Valid: ${valid.join(', ')}`)
      }
      if (value[key] !== undefined || required.includes(key)) fields[key]?.(value[key], `${name}.${key}`)
    }
  }
}

/** A check for each of some options, made from its default. */
export function checksOf(defaults: object, checkFor: (usual: unknown) => Check): Checks {
  return Object.fromEntries(Object.entries(defaults).map(([name, usual]) => [name, checkFor(usual)]))
}
