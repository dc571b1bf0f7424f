import { isRecord } from './checks.js'

/** The core's options, with their defaults. */
export const CORE_DEFAULTS: Readonly<Record<string, unknown>> = {
  style: 'github',
  prefix: '',
  slugger: undefined,
  reserved: [],
  idSyntax: ['braces', 'comment'],
  htmlHeadings: false,
  headingOffset: 0,
  toc: { minLevel: 1, maxLevel: 6, marker: true },
  syntax: ['directive', 'rst', 'myst'],
  roles: {},
  directives: {},
  features: [],
  nestFences: true,
  titles: {},
  numberWithin: false,
  readFile: undefined,
  allowRaw: false,
  streaming: false,
  limits: { nesting: 32, includeDepth: 16, includes: 1000, expansion: 2_000_000 },
  site: undefined,
}

/** Lays options over their defaults in turn. Where the default is an object, the keys are merged. */
export function overDefaults<Result>(defaults: object, layers: readonly object[]): Result {
  const merged: Record<string, unknown> = {}
  for (const [key, value] of [defaults, ...layers].flatMap(definedEntries)) {
    const isTable = isRecord((defaults as Record<string, unknown>)[key]) && isRecord(value)
    merged[key] = isTable
      ? { ...(merged[key] as object), ...Object.fromEntries(definedEntries(value)) }
      : value
  }
  return merged as Result
}

function definedEntries(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined)
}
