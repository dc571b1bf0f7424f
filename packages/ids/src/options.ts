import { overDefaults, ruleOf, wrongType } from '#slug/internal'
import type { IdSyntax } from './read/suffix.js'
import type { IdsOptions, Permalink, PermalinkOption } from './types.js'

/** The levels of heading. */
const LEVELS: readonly number[] = [1, 2, 3, 4, 5, 6]
/** The ways of writing an id that are read unless `idSyntax` names others. */
const DEFAULT_ID_SYNTAX: readonly IdSyntax[] = ['braces', 'comment']

/** Some options, with those that have a default filled in. */
type Filled<Options, Key extends keyof Options> = Options & { [Each in Key]-?: NonNullable<Options[Each]> }

/** The options of `ids`, checked and filled in. */
export type Settings<Node, Child, Context> = Filled<
  IdsOptions<Node, Child, Context>,
  'levels' | 'idSyntax' | 'headingAttributes' | 'text' | 'callback'
>

const nothing = () => undefined

function checkAmong(name: string, values: readonly unknown[], valid: readonly unknown[]): void {
  for (const value of values)
    if (!valid.includes(value))
      throw new TypeError(`Unknown ${name} "${value}". Use one of ${valid.join(', ')}.`)
}

/** The `permalink` option as an object, with its defaults. Throws on a fault in it. */
export function lookOf<Child>(
  option?: PermalinkOption<Child>,
): Filled<Permalink<Child>, 'placement' | 'symbol' | 'class' | 'label'> {
  const look = overDefaults(
    {
      placement: 'after' as const,
      symbol: '#',
      class: 'header-anchor',
      label: 'Permalink to {title}',
      attributes: undefined,
      content: undefined,
      title: undefined,
      space: undefined,
      group: undefined,
    },
    typeof option === 'string' ? { placement: option } : Object(option),
    'permalink',
  )
  checkAmong('placement', [look.placement], ['after', 'before', 'wrap', 'beside', 'beside-before'])
  return look
}

/** Fills in the defaults. Throws on a fault in the options, and names the valid values. */
export function settingsOf<Node, Child, Context>(
  options: IdsOptions<Node, Child, Context> | null | undefined,
): Settings<Node, Child, Context> {
  const settings = overDefaults<Settings<Node, Child, Context>>(
    {
      style: undefined,
      prefix: '',
      reserved: [],
      slugger: undefined,
      levels: LEVELS,
      idSyntax: DEFAULT_ID_SYNTAX,
      text: nothing,
      headingAttributes: {},
      permalink: undefined,
      callback: nothing,
    },
    options ?? {},
    'ids',
  )
  const { style, slugger, levels, idSyntax, permalink } = settings
  ruleOf(style)
  if (slugger && !slugger.reader) throw wrongType('The option "slugger"', 'made by createSlugger', slugger)
  checkAmong('level', levels, LEVELS)
  checkAmong('idSyntax', idSyntax, ['braces', 'comment', 'parens'])
  if (typeof permalink !== 'function') lookOf(permalink)
  return settings
}
