import { h } from '../nodes/build.js'
import type { Output } from '../nodes/nodes.js'
import {
  aFunction,
  aString,
  type Check,
  checkThat,
  isRecord,
  listOf,
  oneOf,
  recordOf,
  shape,
} from '../options/checks.js'
import type { Filled, Spelling } from '../options/options.js'
import type { Context, RunContext } from './contexts.js'
import type { OptionTypes, OptionValues } from './option.js'
import { splitTitle } from './title-and-target.js'

declare module '../options/options.js' {
  interface PageOptions {
    /** The site's own roles, by name. `false` removes a built-in one. */
    roles?: Readonly<Record<string, Role | SimpleRole | false>>
  }
  interface Settings extends Filled<Pick<PageOptions, 'roles'>> {}
}

/** What a role's `run` gets. */
export interface RoleInput<Types extends OptionTypes = OptionTypes> {
  /** The name that the page used, which may be an alias. */
  name: string
  /** One of the three spellings, or `tex` for TeX's own markup. */
  spelling: Spelling | 'tex'
  /** What stands between the brackets or backticks. */
  text: string
  /** The same, ready to place: parsed where brackets hold Markdown, and text otherwise. */
  content: Output
  options: OptionValues<Types>
}

/** A role as the page has it, before its options are read. `source` is all of the markup. */
export type WrittenRole = Pick<RoleInput, 'name' | 'spelling' | 'text'> & { source: string }

/** How a role that is known stands in its paragraph. */
export interface KnownRole {
  /** On which sides the white space beside it vanishes. */
  trims?: { before: boolean; after: boolean } | undefined
  /** Where it is all of its paragraph, this runs in place of `run`, and gives the blocks that replace the paragraph. */
  asBlocks?: ((context: RunContext) => Output) | undefined
}

/** A role's declaration. */
export interface RoleSpec<Types extends OptionTypes> {
  /** Whether brackets hold Markdown. Backticks always hold text. @default 'markdown' */
  content?: 'markdown' | 'verbatim'
  /** The type of each option, by name: one of `option`, or a function from its text to its value. */
  options?: Types & OptionTypes
  /** Options that apply unless the page gives them, as a page would write them. */
  defaults?: Readonly<Record<string, string>>
  /** Further names. */
  aliases?: readonly string[]
  /** For markup that may be prose: whether the page knows what it names. If not, it stays what the host makes of it. */
  knows?(role: WrittenRole, context: Pick<Context, 'settings' | 'state'>): boolean | KnownRole
  /** The code and text of a warning about markup that is not known, if that looks like a slip. */
  explain?(
    role: WrittenRole,
    context: Pick<Context, 'settings' | 'state'>,
  ): [code: string, message: string] | undefined
  /** Returns what the role shows. An error that it throws becomes a message. */
  run(input: RoleInput<Types>, context: RunContext): Output
}

/** A role, ready for the `roles` option. */
export type Role = RoleSpec<OptionTypes>

/** A role with no code, which a JSON config can hold: an element, or a link. */
export interface SimpleRole {
  /** @default 'span' */
  tag?: string
  class?: string
  /** An address in which `%s` stands for the role's text. */
  link?: string
  /** The link's text, in which `%s` stands for the role's text. @default '%s' */
  text?: string
}

/** Throws unless a value is a valid role with code. */
export const checkRoleSpec: Check = shape(
  {
    content: oneOf('markdown', 'verbatim'),
    options: recordOf(aFunction),
    defaults: recordOf(aString),
    aliases: listOf(aString),
    knows: aFunction,
    explain: aFunction,
    run: aFunction,
  },
  ['run'],
)

const checkSimple = shape({
  tag: checkThat("an element's name", (value) => /^[a-z][a-z\d-]*$/.test(String(value))),
  class: aString,
  link: checkThat('an address with %s in it', (value) => typeof value === 'string' && value.includes('%s')),
  text: aString,
})

/** Throws unless a value is a valid role, with code or without. */
export const checkRole: Check = (value, name) =>
  (isRecord(value) && 'run' in value ? checkRoleSpec : checkSimple)(value, name)

/** Defines a role for both hosts and all three spellings. The options' types reach `run`. */
export function defineRole<Types extends OptionTypes = Record<never, never>>(
  spec: RoleSpec<Types> | SimpleRole,
): Role {
  checkRole(spec, 'the role')
  return 'run' in spec ? (spec as Role) : fromSimple(spec)
}

function fromSimple({ tag = 'span', class: className, link, text: caption = '%s' }: SimpleRole): Role {
  if (link === undefined) return { run: ({ content }) => h(tag, { class: className }, content) }
  return {
    content: 'verbatim',
    run(input, context) {
      const { title, target } = splitTitle(input, context)
      const fill = (template: string) => template.split('%s').join(target)
      return h('a', { href: fill(link), class: className }, title ?? fill(caption))
    },
  }
}
