// What the syntax has only where a plugin has roles or directives. A bundle of `anchors` leaves it out.

import type { Sequence } from '../nodes/nodes.js'
import type { InlineText } from './inline-text.js'
import type { InlineRule, RoleCall } from './rules.js'
import { type Grammar, type Syntax, startsOf } from './syntax.js'

/** The escaped space of reStructuredText, which vanishes beside inline markup. */
export const JOINER = '\\ '

/** Gives a syntax the roles, directives, kinds of target and inline rules of its grammars. */
export function addMarkup(syntax: Syntax): void {
  const { grammars, settings } = syntax
  syntax.roles = byName(
    grammars.flatMap(({ roles = {} }) => Object.entries(roles)),
    settings.roles,
  )
  syntax.directives = byName(
    grammars.flatMap(({ directives = {} }) => Object.entries(directives)),
    settings.directives,
  )
  syntax.sequences = new Map(grammars.flatMap(({ sequences = {} }) => Object.entries(sequences)))
  syntax.inlineRules = grammars.flatMap(({ inlineRules = [] }) => inlineRules)
  syntax.inlineStarts = inlineStartsOf(syntax.inlineRules)
  for (const start of syntax.inlineStarts.split(''))
    syntax.inlineRulesByStart[start.charCodeAt(0)] = syntax.inlineRules.filter(({ starts }) =>
      starts.includes(start),
    )
}

/** The characters with which some inline rules' markup can start. It may follow an escaped space. */
export function inlineStartsOf(rules: readonly InlineRule[]): string {
  return rules.length > 0 ? startsOf([...rules, { starts: JOINER.charAt(0) }]) : ''
}

/** Whether the plugin that owns a kind of markup is on. */
export function reportsUnknown({ grammars }: Syntax, kind: Grammar['reportsUnknown']): boolean {
  return grammars.some((each) => each.reportsUnknown === kind)
}

/** Whether the names of a kind of target are apart from labels. */
export function hasOwnNames({ sequences }: Pick<Syntax, 'sequences'>, sequence: Sequence = ''): boolean {
  return Boolean(sequences.get(sequence)?.ownNames)
}

/** Reads inline markup at `start`, with the escaped spaces beside it. The name may be unknown. */
export function readInline(syntax: Syntax, text: InlineText, start: number): RoleCall | undefined {
  const before = text.value.startsWith(JOINER, start) ? JOINER : ''
  const at = start + before.length
  for (const rule of syntax.inlineRulesByStart[text.value.charCodeAt(at)] ?? []) {
    const call = rule.read(text, at, syntax)
    if (!call) continue
    const after = text.value.startsWith(JOINER, at + call.source.length) ? JOINER : ''
    call.source = before + call.source + after
    if (call.labelStart !== undefined) call.labelStart += before.length
    return call
  }
  return undefined
}

/** Definitions under their names and aliases. The last of a name wins, and the site removes one with `false`. */
function byName<Definition extends { aliases?: readonly string[] }>(
  entries: readonly [string, Definition][],
  ofSite: object,
): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  for (const [name, definition] of entries)
    for (const each of [name, ...(definition.aliases ?? [])]) definitions.set(each.toLowerCase(), definition)
  for (const [name, definition] of Object.entries(ofSite))
    if (definition === false) definitions.delete(name.toLowerCase())
  return definitions
}
