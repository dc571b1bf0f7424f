import { excerptSource, passHeading } from '#core'
import { type TreeNode, visit } from '../nodes.js'
import type { Run } from './run.js'
import type { Sheet } from './sheet.js'

/** Notes what a heading's id will be made from, before its roles run. */
export function readHeading(run: Run, sheet: Sheet, heading: TreeNode): void {
  const { page } = run
  const place = sheet.placeOf(heading)
  const markdown = sheet.titleOf(heading)
  const parseAgain = (text: string) =>
    page.messages.mute(() => page.host.parseInline(text, excerptSource(place, 0)))
  const plainTitle = markdown && hasGainedCharacters(heading, markdown) ? parseAgain(markdown) : undefined
  run.mark(heading, { place, markdown, plainTitle })
  passHeading(page, heading.depth ?? 1, sheet.source)
}

/** Whether an earlier plugin has put smart punctuation or emoji in a heading. */
function hasGainedCharacters(heading: TreeNode, markdown: string): boolean {
  let added = ''
  visit(heading, ({ type, value = '' }) => {
    if (type === 'text') added += value.replace(/\p{ASCII}+/gu, '')
  })
  return [...new Set(added)].some((one) => !markdown.includes(one))
}
