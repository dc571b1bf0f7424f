import type { Finding } from '../findings/causes.js'
import type { Position } from '../pages/scan.js'

/** What has come of following a link. One with neither field arrives. */
export interface Verdict {
  /** Why it does not arrive, in whole sentences. */
  fault?: string | undefined
  /** The file that it has come to, through any redirects, whether or not that has the id. */
  reached?: string | undefined
  /** The id that is not there, if the page is. */
  missingId?: string | undefined
  /** Why that cannot be known, in a clause. */
  unchecked?: string | undefined
  /** Whether it is unchecked because it leaves the site, and would arrive with the site's base before it. */
  lacksBase?: boolean | undefined
}

/** A link that could not be checked. */
export interface UncheckedLink extends Position, Pick<Verdict, 'lacksBase'> {
  url: string
  reason: string
}

/** A link's verdict, with its fault as a message. */
export interface Outcome extends Omit<Verdict, 'fault' | 'missingId'> {
  message?: Finding | undefined
}
