import type { Message } from '#core'
import { messageAt, type Position } from '../pages/scan.js'
import { isEverywhere } from './layout.js'

/** One broken link of a built page. */
export interface BrokenLink {
  /** In the Markdown, if it `hasSource`, and else in the HTML. */
  at: Position
  hasSource: boolean
  isContent: boolean
  /** The number of its page. */
  page: number
  written: string
  fault: string
}

/** The findings. A link of the layout is one, be it the same target on each page, or the same relative address. */
export function findingsOf(links: readonly BrokenLink[], pageCount: number): Message[] {
  const groups = new Map<string, { pages: Set<number>; first?: BrokenLink }>()
  const groupOf = (key: string) => groups.get(key) ?? groups.set(key, { pages: new Set() }).get(key)
  const groupsOf = ({ isContent, fault, written }: BrokenLink) =>
    [`${isContent} to ${fault}`, `${isContent} as ${written}`].flatMap((key) => groupOf(key) ?? [])
  for (const link of links) if (!link.hasSource) for (const { pages } of groupsOf(link)) pages.add(link.page)

  return links.flatMap((link) => {
    const [group] = link.hasSource ? [] : groupsOf(link).sort((a, b) => b.pages.size - a.pages.size)
    const count = group?.pages.size ?? 0
    if (!group || (link.isContent && !isEverywhere(count, pageCount)))
      return messageAt(link.at, 'broken-link', link.fault, 'warning')
    if (group.first) return []
    group.first = link
    const note = count > 1 ? ` The layout has this link on ${count} pages.` : ''
    return messageAt(link.at, 'broken-link', link.fault + note, 'warning')
  })
}
