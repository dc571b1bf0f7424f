import { createSlugger } from '#slug'
import { checkKeys, isRecord } from '#slug/validate'
import type { IdSyntax } from './read/suffix.js'
import type { PageOptions } from './types.js'

/** The ways of writing an id that are read unless `idSyntax` names others. */
export const DEFAULT_ID_SYNTAX: readonly IdSyntax[] = ['braces', 'comment']
/** Every place that a permalink can have. */
export const PLACEMENTS: readonly unknown[] = ['after', 'before', 'wrap', 'beside', 'beside-before']

/** What a value must be, in words and as a test. */
type Check = [wanted: string, passes: (value: unknown) => unknown]

const a = (type: string): Check => [`a ${type}`, (value) => typeof value === type]
const oneOf = (values: readonly unknown[]): Check => [
  `one of ${values.join(', ')}`,
  (value) => values.includes(value),
]
const listOf = ([wanted, passes]: Check): Check => [
  `a list, each ${wanted}`,
  (value) => Array.isArray(value) && value.every(passes),
]
const anObject: Check = ['an object', isRecord]
const anything: Check = ['', () => true]

const PERMALINK_CHECKS: Record<string, Check> = {
  placement: oneOf(PLACEMENTS),
  symbol: a('string'),
  class: a('string'),
  label: a('string'),
  attributes: anObject,
  content: anything,
  title: anything,
  space: anything,
  group: anything,
}

const CHECKS: Record<string, Check> = {
  style: anything,
  prefix: ['a string without spaces', (value) => !/\s/.test(value as string)],
  reserved: listOf(a('string')),
  slugger: ['made by createSlugger', (value) => isRecord(value) && value.reserve],
  levels: listOf(oneOf([1, 2, 3, 4, 5, 6])),
  idSyntax: listOf(oneOf(['braces', 'comment', 'parens'])),
  text: a('function'),
  headingAttributes: ['an object or a function', (value) => Object(value) === value],
  permalink: anything,
  callback: a('function'),
}

function checkAll(options: object, checks: Record<string, Check>, owner: string): void {
  checkKeys(options, Object.keys(checks), owner)
  for (const [name, value] of Object.entries(options)) {
    const [wanted, passes] = checks[name] as Check
    if (value !== undefined && !passes(value)) throw new TypeError(`The option "${name}" must be ${wanted}.`)
  }
}

/** Throws on a fault in a permalink's look. */
export function checkPermalink(permalink: unknown): void {
  if (permalink && permalink !== true)
    checkAll(isRecord(permalink) ? permalink : { placement: permalink }, PERMALINK_CHECKS, 'permalink')
}

/** Throws on a fault in the options, and names the valid values. */
export function checkOptions(options: PageOptions & { permalink?: unknown }): void {
  checkAll(options, CHECKS, 'ids')
  createSlugger({ style: options.style, prefix: options.prefix })
  if (typeof options.permalink !== 'function') checkPermalink(options.permalink)
}
