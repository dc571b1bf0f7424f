import { resolve } from 'node:path'
import type { Message, Severity } from '#core'
import { pathFrom, withoutIgnored } from '#site'

/** Logs each message once, however often a page is rendered and however many pages include its file. */
export class MessageLog {
  /** For each page, the lines of its latest messages. A fault that is mended and made again is logged again. */
  private readonly byPage = new Map<string, Map<string, Severity>>()

  constructor(
    private readonly failOn: Severity | false,
    private readonly print: (line: string, severity: Severity) => void = (line) => console.warn(line),
  ) {}

  /** Takes all the messages that a page has now. Those of the whole site go under its folder. */
  report(page: string, messages: readonly Message[]): void {
    const wanted = withoutIgnored(messages.map((message) => ({ ...message, file: message.file ?? page })))
    const lines = new Map(wanted.map((message) => [lineOf(message, page), message.severity]))
    const known = lines.size > 0 ? this.current() : lines
    for (const [line, severity] of lines) if (!known.has(line)) this.print(line, severity)
    if (lines.size > 0) this.byPage.set(page, lines)
    else this.byPage.delete(page)
  }

  /** Throws if a message is as bad as the `failOn` option says. Call it at the end of a build. */
  failIfAsked(): void {
    const { failOn } = this
    const count = [...this.current().values()].filter(
      (each) => failOn === 'warning' || each === failOn,
    ).length
    if (count === 0) return
    const messages = count === 1 ? '1 message' : `${count} messages`
    throw new Error(`markmoor: ${messages} above failed the build, since failOn is "${failOn}".`)
  }

  private current(): Map<string, Severity> {
    return new Map([...this.byPage.values()].flatMap((lines) => [...lines]))
  }
}

function lineOf({ file, line, column, severity, message, code }: Message, page: string): string {
  const path = pathFrom(process.cwd(), resolve(file ?? page))
  // A page's control characters must not steer the terminal.
  return `${path}:${line}:${column}: ${severity}: ${message} [${code}]`.replace(/\p{Cc}/gu, ' ')
}
