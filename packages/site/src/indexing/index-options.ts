// This type is public, so it stands apart from those that need Node's types.
import type { Message } from '#core'

/** How `indexSite` tells of faults. */
export interface IndexOptions {
  /** Hears of each label that two pages define, and each file that cannot be read. The default prints a warning. */
  onMessage?: (message: Message) => void
}
