import { isRecord } from './checks.js'
import type { Limits, Options, TocOptions } from './options.js'

type Unset = 'slugger' | 'renderMath' | 'readFile' | 'site' | 'root'

/** The options in force for a page, with the defaults filled in. */
export interface Settings
  extends Readonly<Required<Omit<Options, Unset | 'overrides' | 'limits' | 'toc'>>>,
    Readonly<Pick<Options, Unset>> {
  readonly limits: Readonly<Required<Limits>>
  readonly toc: Readonly<Required<TocOptions>>
}

/** The settings of a page with no options. */
export const DEFAULTS: Settings = {
  style: 'github',
  prefix: '',
  namespaceBelow: false,
  aliases: [],
  reserved: [],
  levels: [1, 2, 3, 4, 5, 6],
  idSyntax: ['braces', 'comment'],
  permalink: false,
  toc: { minLevel: 1, maxLevel: 6, marker: true },
  htmlHeadings: false,
  headingOffset: 0,
  syntax: ['directive', 'rst', 'myst'],
  roles: {},
  directives: {},
  titles: {},
  menuSeparator: '‣',
  substitutions: {},
  substitutionDelimiters: ['{{', '}}'],
  numberAll: false,
  numberWithin: false,
  equationFormat: '({number})',
  numberFigures: false,
  dollars: false,
  allowRaw: false,
  limits: { nesting: 32, includeDepth: 16, includes: 1000, expansion: 2_000_000 },
}

const MERGED_BY_KEY = new Set(['roles', 'directives', 'substitutions', 'titles', 'limits', 'toc'])

/** Lays `options` over `base`. Tables of names are merged, and every other option is replaced. */
export function mergeOptions<Base extends object>(base: Base, options: object): Base {
  const merged = { ...base } as Record<string, unknown>
  for (const [key, value] of definedEntries(options)) {
    const before = merged[key]
    const isTable = MERGED_BY_KEY.has(key) && isRecord(before) && isRecord(value)
    merged[key] = isTable ? { ...before, ...Object.fromEntries(definedEntries(value)) } : value
  }
  return merged as Base
}

function definedEntries(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined)
}
