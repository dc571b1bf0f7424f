import type { Message, Severity, UnknownName } from '../results.js'
import { locate, type Place } from './sources.js'

/** The messages of one page. */
export class Messages {
  #muted = 0
  readonly #byKey = new Map<string, Message>()

  /** Adds a message, unless it is there already, as when a file is included twice. Returns it. */
  add(
    place: Place,
    code: string,
    message: string,
    severity: Severity = 'error',
    unknown?: UnknownName,
  ): Message | undefined {
    if (this.#muted > 0) return undefined
    const { file } = place.source
    const { line, column } = locate(place)
    // Whatever follows from a limit says nothing new.
    const key = code === 'limit-exceeded' ? code : `${file}:${line}:${column} ${message}`
    if (!this.#byKey.has(key))
      this.#byKey.set(key, { code, severity, message, file, line, column, ...(unknown && { unknown }) })
    return this.#byKey.get(key)
  }

  /** Runs `work` and drops its messages, for text that is parsed a second time. */
  mute<Result>(work: () => Result): Result {
    this.#muted++
    try {
      return work()
    } finally {
      this.#muted--
    }
  }

  /** The page's own messages, then those of each other file, each by position. */
  sorted(page: string | undefined): Message[] {
    const rank = ({ file }: Message) => (file === page ? '' : `>${file}`)
    return [...this.#byKey.values()].sort((a, b) =>
      a.file === b.file ? a.line - b.line || a.column - b.column : rank(a) < rank(b) ? -1 : 1,
    )
  }
}
