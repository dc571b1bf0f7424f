// A generator hands markdown-it a page without its front matter, and after its own includes or templates.
import { resolve } from 'node:path'
import type { Env, MarkdownIt } from 'markdown-it'
import type { Message, Results } from '#core'
import type { SourceLine } from '#site'

/** Calls `listener` after each render that is not within another of the same page. */
export function afterEachRender(
  md: MarkdownIt,
  listener: (env: Env, source: string, messages: Message[]) => void,
): void {
  const render = md.render.bind(md)
  const underWay = new WeakSet<Env>()
  md.render = (source, env) => {
    if (!env || underWay.has(env)) return render(source, env)
    underWay.add(env)
    try {
      const html = render(source, env)
      listener(env, source, (env.markmoor as Results | undefined)?.messages ?? [])
      return html
    } finally {
      underWay.delete(env)
    }
  }
}

/**
 * Moves a page's messages from the text that was parsed to where their lines are written.
 *
 * @param written The page's lines, with blank ones for its front matter.
 */
export function placeMessages(
  messages: readonly Message[],
  page: string,
  parsed: string,
  written: readonly SourceLine[],
): Message[] {
  const lines = parsed.split(/\r\n?|\n/)
  return messages.map((message) => {
    if (message.file !== undefined && resolve(message.file) !== resolve(page)) return message
    const text = lines[message.line - 1]
    const repeats = lines.slice(0, message.line - 1).filter((each) => each === text).length
    // A line that a template has changed is found by its distance from the end.
    const origin =
      written.filter((each) => each.text === text)[repeats] ?? written.at(message.line - 1 - lines.length)
    if (!origin) return message
    const column = Math.max(1, message.column - (origin.shift ?? 0))
    return { ...message, file: origin.file, line: origin.line, column }
  })
}
