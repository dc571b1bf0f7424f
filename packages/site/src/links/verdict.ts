import type { Message } from '#core'
import type { Position } from '../pages/scan.js'

/** What has come of following a link. One with neither field arrives. */
export interface Verdict {
  /** Why it does not arrive, in whole sentences. */
  fault?: string | undefined
  /** Why that cannot be known, in a clause. */
  unchecked?: string | undefined
}

/** A link that could not be checked. */
export interface UncheckedLink extends Position {
  url: string
  reason: string
}

const LACKS_BASE = "it seems to lack the site's base"

/** Why a path outside a site's base is not checked. Another site may serve it, even if this one has it too. */
export function whyOutside(base: string, servedAt: string | undefined): string {
  return servedAt === undefined
    ? `it leaves the site, which is at "${base}"`
    : `${LACKS_BASE}, since there is "${servedAt}"`
}

/** Whether a link that leaves its site would arrive with the base before it. */
export function lacksBase({ reason }: UncheckedLink): boolean {
  return reason.startsWith(LACKS_BASE)
}

/** A link's verdict, with its fault as a message. */
export interface Outcome {
  message?: Message | undefined
  unchecked?: string | undefined
}
