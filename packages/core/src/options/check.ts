import {
  aBoolean,
  aString,
  type Check,
  type Checks,
  checkThat,
  listOf,
  oneOf,
  recordOf,
  shape,
  wholeNumber,
} from './checks.js'

/** The ready-made checks of a feature's options. */
export interface CheckTable {
  string: Check
  boolean: Check
  /** A whole number in a range. */
  integer(least: number, most?: number): Check
  /** One of some values. */
  oneOf(...values: readonly unknown[]): Check
  /** An array whose items `item` takes. */
  listOf(item: Check): Check
  /** An object with any keys, whose values `item` takes. */
  recordOf(item: Check): Check
  /** An object with these keys only. Each may be left out, except the `required` ones. */
  shape(fields: Checks, required?: readonly string[]): Check
  /** What passes a test. `expected` ends the sentence "The option must be". */
  that(expected: string, test: (value: unknown) => boolean): Check
}

/** The ready-made checks, for the `checks` of a feature. */
export const check: CheckTable = {
  string: aString,
  boolean: aBoolean,
  integer: wholeNumber,
  oneOf,
  listOf,
  recordOf,
  shape,
  that: checkThat,
}
