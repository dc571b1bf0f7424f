import type { Content } from '../nodes/content.js'
import type { Output } from '../nodes/nodes.js'
import {
  aBoolean,
  aFunction,
  aString,
  type Check,
  listOf,
  oneOf,
  recordOf,
  shape,
  wholeNumber,
} from '../options/checks.js'
import type { Filled, Spelling } from '../options/options.js'
import type { RunContext } from './contexts.js'
import type { DeclareContext } from './declare-context.js'
import type { OptionTypes, OptionValues } from './option.js'

declare module '../options/options.js' {
  interface PageOptions {
    /** The site's own directives, by name. `false` removes a built-in one. */
    directives?: Readonly<Record<string, Directive | false>>
  }
  interface Settings extends Filled<Pick<PageOptions, 'directives'>> {}
}

/** Whether a directive has a body, and how it is read. */
export type BodyKind = 'markdown' | 'verbatim' | 'none'

/** A list of at least `Count` strings. */
type Arguments<Count extends number, Known extends string[] = []> = Known['length'] extends Count
  ? [...Known, ...string[]]
  : Arguments<Count, [...Known, string]>

/** What is known of a directive before its body is parsed. */
export interface DirectiveHead<Types extends OptionTypes = OptionTypes, Count extends number = number> {
  /** The name that the page used, which may be an alias. */
  name: string
  /** One of the three spellings, `tex` for TeX's own markup, or `marker` for a line such as `[[toc]]`. */
  spelling: Spelling | 'tex' | 'marker'
  /** The arguments as written, with substitutions applied. */
  args: Arguments<Count>
  /** For a `titled` directive in the `directive` spelling, the text after its name. */
  title: string
  options: OptionValues<Types>
}

/** What a directive's `run` gets. */
export interface DirectiveInput<
  Types extends OptionTypes,
  Kind extends BodyKind,
  Declared,
  Count extends number = number,
> extends DirectiveHead<Types, Count> {
  /** Parsed content for a `markdown` body, and text for a `verbatim` one. */
  body: Kind extends 'markdown' ? Content : Kind extends 'verbatim' ? string : undefined
  /** The line on which a verbatim body starts. */
  bodyLine: number
  /** What `declare` returned. */
  declared: Declared
  /** The directive whose body holds this one, with what its `declare` returned. */
  parent?: { readonly name: string; readonly declared: unknown } | undefined
}

/** A directive's declaration. */
export interface DirectiveSpec<
  Types extends OptionTypes,
  Kind extends BodyKind,
  Declared,
  Count extends number = number,
> {
  /** How many arguments it takes, and whether the last may hold spaces. @default none */
  arguments?: { required?: Count; optional?: number; spaces?: boolean }
  /**
   * For a directive with no arguments: text after its name is a title in the `directive` spelling.
   * In the other two it starts the body. @default false
   */
  titled?: boolean
  /** @default 'none' */
  body?: Kind
  /** The type of each option, by name: one of `option`, or a function from its text to its value. */
  options?: Types & OptionTypes
  /** Further names. */
  aliases?: readonly string[]
  /** Whether substitutions are applied to the arguments and options. @default true */
  substitute?: boolean
  /** Runs before any text of the page is parsed, to define what the whole page can use. */
  declare?(head: DirectiveHead<Types, Count>, context: DeclareContext): Declared
  /** Returns what the directive shows. An error that it throws becomes a message. */
  run(input: DirectiveInput<Types, Kind, Declared, Count>, context: RunContext): Output
}

/** A directive, ready for the `directives` option. */
export type Directive = DirectiveSpec<OptionTypes, BodyKind, unknown>

/** Throws unless a value is a valid directive. */
export const checkDirective: Check = /* @__PURE__ */ shape(
  {
    arguments: shape({ required: wholeNumber(0), optional: wholeNumber(0), spaces: aBoolean }),
    titled: aBoolean,
    body: oneOf('markdown', 'verbatim', 'none'),
    options: recordOf(aFunction),
    aliases: listOf(aString),
    substitute: aBoolean,
    declare: aFunction,
    run: aFunction,
  },
  ['run'],
)

/** Defines a directive for both hosts and all three spellings. The options' types reach `run`. */
export function defineDirective<
  Types extends OptionTypes = Record<never, never>,
  Kind extends BodyKind = 'none',
  Declared = undefined,
  Count extends number = 0,
>(spec: DirectiveSpec<Types, Kind, Declared, Count>): Directive {
  checkDirective(spec, 'the directive')
  return spec as Directive
}

/** How many arguments a directive takes at most. */
export function argumentCount(directive: Directive): number {
  return (directive.arguments?.required ?? 0) + (directive.arguments?.optional ?? 0)
}
