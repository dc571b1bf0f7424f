// What is known of a page that is rendered while it is still being written.
import type { Message } from '../results.js'
import type { DirectiveUse } from './host.js'
import type { Page } from './page.js'
import { locate, type Place } from './sources.js'

/** The faults that text which has yet to arrive can mend, by bringing what is named. */
const MAY_BE_MENDED = new Set(['unknown-reference', 'unknown-substitution', 'broken-link'])

/** The page's last line, and the first of the block that is still open there. */
const streamOf = () => ({ lastLine: Infinity, openFrom: Infinity })

/** Tells a page the text that the host has parsed. */
export function noteText(page: Page, text: string): void {
  if (page.settings.streaming) page.state(streamOf).lastLine = text.split(/\r\n?|\n/).length
}

/** Notes a directive that is about to run, which is open if it reaches the page's last line. */
export function noteReach(page: Page, { call, place }: DirectiveUse): void {
  if (!page.settings.streaming || call.reach === undefined || place.source !== page.source) return
  const stream = page.state(streamOf)
  const { line } = locate(place)
  if (line + call.reach >= stream.lastLine) stream.openFrom = Math.min(stream.openFrom, line)
}

/** Whether a place is in a block that is still open. */
export function isUnfinished(page: Page, place: Place): boolean {
  return page.settings.streaming && isInOpenBlock(page, place.source.file, locate(place).line)
}

/** The messages that will hold however the page goes on. */
export function settledMessages(page: Page, messages: Message[]): Message[] {
  if (!page.settings.streaming) return messages
  return messages.filter(
    ({ code, file, line }) => !MAY_BE_MENDED.has(code) && !isInOpenBlock(page, file, line),
  )
}

function isInOpenBlock(page: Page, file: string | undefined, line: number): boolean {
  return file === page.path && line >= page.state(streamOf).openFrom
}
