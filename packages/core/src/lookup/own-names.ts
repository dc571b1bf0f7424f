import type { Sequence } from '../nodes/nodes.js'
import type { IdRecord } from '../page/ids.js'
import type { Page } from '../page/page.js'

const tables = () => new Map<Sequence, Map<string, IdRecord>>()

/** The names of a kind of target whose names are apart from labels. */
export function ownNamesOf(page: Page, sequence: Sequence): Map<string, IdRecord> {
  const names = page.state(tables).get(sequence) ?? new Map()
  page.state(tables).set(sequence, names)
  return names
}

/** The targets of the kinds that keep case, by their kind and their name as it is spelled. Pass it to `page.state`. */
export const exactNames = (): Map<string, IdRecord> => new Map()

/** What a label stands for. A written id is no label, so that pinning a heading moves no reference. */
export function labelled({ ids }: Page, key: string): IdRecord | undefined {
  const record = ids.names.get(key)
  return record?.label === undefined ? undefined : record
}
