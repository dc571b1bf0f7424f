import type { Message } from '#core'
import { messageAt, type Position, type Scan } from '../pages/scan.js'
import type { Site } from '../project/site.js'

/** Reports each label of the pages asked for that another page of the site defines too. */
export function duplicateLabels(site: Site): Message[] {
  const given = new Set(site.given)
  const hasLabel = (file: string) => site.project.scan(file).anchors.some(({ label }) => label)
  if (!site.given.some(hasLabel)) return []

  const messages: Message[] = []
  const firsts = new Map<string, { page: string; at: Position }>()
  // The other pages go first, so that a clash with one of them is reported on a page that was asked for.
  const rank = ({ file }: Scan) => Number(given.has(file))
  for (const { file, anchors, anchorPositions } of site.scans.toSorted((a, b) => rank(a) - rank(b))) {
    if (site.isLeftOut(file)) continue
    for (const [index, { label, name, sequence }] of anchors.entries()) {
      const at = anchorPositions[index]
      if (!label || !at) continue
      // The names of some kinds of target, such as equations, are apart from the others.
      const key = `${site.project.hasOwnNames(file, sequence) && sequence} ${name ?? label}`
      const first = firsts.get(key)
      if (!first) firsts.set(key, { page: file, at })
      // A file that is included is a page too, and its labels are still written once.
      else if (given.has(file) && first.page !== file && first.at.file !== at.file) {
        const other = `${site.pathOf(first.at.file)}:${first.at.line}`
        messages.push(
          messageAt(at, 'duplicate-id', `The label "${label}" is also defined at ${other}. Rename one.`),
        )
      }
    }
  }
  return messages
}
