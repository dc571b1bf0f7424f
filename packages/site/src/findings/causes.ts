import type { Message } from '#core'

/** A message, and what else it has in common with others. */
export interface Finding extends Message {
  /** The same for all links to one missing page or id. It is for grouping, and is never printed. */
  cause?: string
}

/** Fewer findings of one cause are clearer when each is shown in full. */
const SMALLEST_GROUP = 3

/** Findings in their order, but with those that have one cause together at the place of the first. */
export function byCause<Each extends Finding>(findings: readonly Each[]): [Each, ...Each[]][] {
  const groups = new Map<unknown, [Each, ...Each[]]>()
  const keyOf = (each: Each) => each.cause ?? (each.unknown ? `${each.code} ${each.message}` : each)
  for (const each of findings) if (!groups.get(keyOf(each))?.push(each)) groups.set(keyOf(each), [each])
  return findings.flatMap((each): [Each, ...Each[]][] => {
    const group = groups.get(keyOf(each))
    if (!group || group.length < SMALLEST_GROUP) return [[each]]
    return group[0] === each ? [group] : []
  })
}
