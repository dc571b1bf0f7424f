import { Fault } from '../page/fault.js'
import type { Page } from '../page/page.js'
import type { Place } from '../page/sources.js'
import { reasonOf } from '../text/escape.js'

/** Turns what a role, directive or pending node threw into a message. */
export function reportThrown(page: Page, place: Place, error: unknown, culprit: string): void {
  if (error instanceof Fault) page.messages.add(place, error.code, error.message)
  else page.messages.add(place, 'run-failed', `${culprit} failed: ${reasonOf(error)}`)
}
