import { numberTarget } from '../lookup/numbers.js'
import { exactNames, ownNamesOf } from '../lookup/own-names.js'
import type { Sequence, TargetSpec } from '../nodes/nodes.js'
import { claimLabel, nameRecord } from '../page/claim-label.js'
import type { IdRecord, Subject } from '../page/ids.js'
import type { Page } from '../page/page.js'
import type { Place } from '../page/sources.js'

/** Gives an element that a role or directive has made a target its number, and its id if it has a name or asks for one. */
export function identifyTarget(page: Page, spec: TargetSpec, place: Place): [Subject, IdRecord | undefined] {
  const { ids } = page
  const { name, sequence } = spec
  const subject = numberTarget(page, spec)
  const { ownNames, keepsCase } = page.syntax.sequences.get(sequence ?? '') ?? {}
  // A name that is wholly apart from the labels must not take a label's id.
  const id = spec.id ?? (ownNames === true && name ? ids.idOfLabel(`${sequence}-${name}`) : undefined)
  if (id === undefined)
    return [subject, name === undefined ? undefined : claimLabel(page, name, subject, place)]
  const record = ids.claim(ids.prefixed(id), 'target', subject, place)
  if (name === undefined) return [subject, record]
  nameRecord(page, name, record, ownNames ? ownNamesOf(page, sequence as Sequence) : undefined)
  if (keepsCase) {
    record.name = name
    const spellings = page.state(exactNames)
    if (!spellings.has(`${sequence} ${name}`)) spellings.set(`${sequence} ${name}`, record)
  }
  if (ownNames === 'fallback') ids.name(name, record, ids.fallbacks)
  return [subject, record]
}
