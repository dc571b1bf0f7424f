import type { Progress } from '#site'
import type { Terminal } from './command.js'

const QUIET_START = 500
const INTERVAL = 100
const CLEAR_LINE = '\r\x1b[K'

/** A line of progress for runs that take a while, and a terminal that clears it before anything else is printed. */
export function withProgress(
  plain: Terminal,
  now: () => number = Date.now,
): { terminal: Terminal; progress: Progress } {
  let due = now() + QUIET_START
  let isShown = false
  const clearingFirst = (print: (text: string) => void) => (text: string) => {
    if (isShown) plain.err(CLEAR_LINE)
    isShown = false
    print(text)
  }
  return {
    terminal: { ...plain, out: clearingFirst(plain.out), err: clearingFirst(plain.err) },
    progress(step, done, total) {
      if (!plain.showsProgress || now() < due) return
      due = now() + INTERVAL
      isShown = true
      plain.err(`${CLEAR_LINE}${step} page ${done} of ${total}`)
    },
  }
}
