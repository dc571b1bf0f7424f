import { createSlugger, type Style } from '#slug'
import {
  aBoolean,
  aString,
  type Check,
  type Checks,
  checkThat,
  isRecord,
  listOf,
  oneOf,
  recordOf,
  reject,
  shape,
  wholeNumber,
} from './checks.js'
import type { TocOptions } from './options.js'

/** The level of a heading. */
export const aLevel: Check = wholeNumber(1, 6)

/** A style of ids. */
export const aStyle: Check = (value) => void createSlugger({ style: value as Style })

/** A string, or a list of them. */
export const oneOrMoreStrings: Check = (value, name) =>
  (Array.isArray(value) ? listOf(aString) : aString)(value, name)

/** The checks of the core's options, but for those of roles and directives. */
export const CORE_CHECKS: Checks = {
  style: aStyle,
  prefix: checkThat('a string without spaces', (value) => typeof value === 'string' && !/\s/.test(value)),
  slugger: checkThat(
    'made by createSlugger',
    (value) => isRecord(value) && typeof value.reserve === 'function',
  ),
  reserved: listOf(aString),
  idSyntax: listOf(oneOf('braces', 'comment', 'parens')),
  htmlHeadings: aBoolean,
  headingOffset: wholeNumber(-5, 5),
  toc(value, name) {
    shape({ minLevel: aLevel, maxLevel: aLevel, marker: aBoolean })(value, name)
    const { minLevel = 1, maxLevel = 6 } = value as TocOptions
    if (minLevel > maxLevel) reject(`${name}.minLevel`, `at most maxLevel, which is ${maxLevel}`, minLevel)
  },
  syntax: listOf(oneOf('directive', 'rst', 'myst')),
  nestFences: aBoolean,
  titles: recordOf(aString),
  allowRaw: aBoolean,
  streaming: aBoolean,
}
