import type { Sequence } from '../nodes/nodes.js'
import type { InlineText } from './inline-text.js'
import type { RoleCall } from './rules.js'
import { JOINER, type Syntax } from './syntax.js'

/** Whether the plugin that owns a kind of markup is on. */
export function reportsUnknown({ duties }: Syntax, kind: 'roles' | 'directives'): boolean {
  return duties.includes(kind)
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
