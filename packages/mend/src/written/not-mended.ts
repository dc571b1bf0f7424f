import type { Message } from '#core'
import { messageAt, type Position } from '#site'

/** The message about something that `mv` or `--fix` cannot mend. */
export function notMended(at: Position, message: string): Message {
  return messageAt(at, 'not-mended', message)
}
