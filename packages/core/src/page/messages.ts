import type { Message, Severity, UnknownName } from '../results.js'
import { locate, type Place } from './sources.js'

/** The messages of one page. */
export class Messages {
  readonly #byKey = new Map<string, Message>()

  /** Adds a message, unless it is there already, as when a file is included twice. Returns it. */
  add(
    place: Place,
    code: string,
    message: string,
    severity: Severity = 'error',
    unknown?: UnknownName,
  ): Message | undefined {
    const { file, isMuted } = place.source
    if (isMuted) return undefined
    const { line, column } = locate(place)
    // Whatever follows from a limit says nothing new.
    const key = code === 'limit-exceeded' ? code : `${file}:${line}:${column} ${message}`
    if (!this.#byKey.has(key))
      this.#byKey.set(key, { code, severity, message, file, line, column, ...(unknown && { unknown }) })
    return this.#byKey.get(key)
  }

  /** The page's own messages, then those of each other file, each by position. */
  sorted(page: string | undefined): Message[] {
    const rank = ({ file }: Message) => (file === page ? '' : `>${file}`)
    return [...this.#byKey.values()].sort(
      (a, b) =>
        Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)) || a.line - b.line || a.column - b.column,
    )
  }
}
