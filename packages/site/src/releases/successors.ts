import { type Anchor, Suggester } from '#core'

/**
 * For each id of `before` that is gone, the index in `after` of the heading that has most likely taken its
 * place: a new one with much the same id, or else the next new one after the last heading that is left.
 */
export function successors(before: readonly Anchor[], after: readonly Anchor[]): Map<string, number> {
  const oldIds = new Set(before.map(({ id }) => id))
  const indexes = new Map(after.map(({ id }, index) => [id, index]))
  const headings = after.flatMap(({ kind, id }, index) => (kind === 'heading' ? { id, index } : []))
  const ranks = new Map(headings.map(({ id }, rank) => [id, rank]))
  const similar = new Suggester(headings.map(({ id }) => id).filter((id) => !oldIds.has(id)))

  const found = new Map<string, number>()
  let rank = -1
  for (const { id, kind } of before) {
    if (kind !== 'heading' && kind !== 'alias') continue
    if (indexes.has(id)) {
      rank = ranks.get(id) ?? rank
      continue
    }
    // An alias follows its heading in the list, and shares its fate.
    const next = headings[kind === 'alias' ? rank : rank + 1]
    const byPlace = next && (kind === 'alias' || !oldIds.has(next.id)) ? next : undefined
    const heir = headings[ranks.get(similar.nearest(id) ?? '') ?? -1] ?? byPlace
    if (!heir) continue
    found.set(id, heir.index)
    rank = ranks.get(heir.id) ?? rank
  }
  return found
}
