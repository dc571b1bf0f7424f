import type { Page } from '../page/page.js'

/** Gives pending nodes the ids that they have asked for. Headings and labels have theirs by now. */
export function grantWantedIds({ ids, landmarks }: Page): void {
  for (const landmark of landmarks) {
    if (landmark.kind !== 'pending' || !landmark.pending.ids) continue
    const { pending, place } = landmark
    const planned = ids.plan?.wanted.get(pending)
    const granted = landmark.pending.ids.map(({ id, stem = 'id', isUnnamed }, index) => {
      const free = ids.slugger.unique(planned?.[index] ?? ids.prefixed(id || `${stem}0`))
      return isUnnamed ? free : ids.add(free, 'target', {}, place).id
    })
    ids.granted.set(landmark.pending.ids, granted)
  }
}
