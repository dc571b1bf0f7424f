import type { VFile } from 'vfile'
import { leftToHost, type Message, type Results } from '#core'

const SOURCE = 'markmoor'
const NAME_IN_MARKUP = /(?:[:{]|\.\.) *([a-z\d]+)/gi

/** The message in the results from which each of our vfile messages was made. */
const originals = new WeakMap<object, Message>()

interface AnyNode {
  type: string
  value?: unknown
  lang?: unknown
  properties?: { className?: unknown }
  children?: AnyNode[]
}

/** Gives a message to the file as well. None is fatal, since a fault in a page never stops it. */
export function addToFile(file: VFile, ours: Message): void {
  const { code, message, line, column, file: path } = ours
  const origin = { ruleId: code, source: SOURCE }
  // A reporter lists each message under the page, and would show a place in an included file as one of the page.
  const added =
    path === undefined || path === file.path
      ? file.message(message, { ...origin, place: { line, column } })
      : Object.assign(file.message(`${path}:${line}:${column}: ${message}`, origin), { line, column })
  if (path !== undefined) added.file = path
  originals.set(added, ours)
}

/** At the pipeline's end, takes back what was said of unknown markup that a later plugin has handled. */
export function dropHandledMessages(tree: AnyNode, file: VFile): undefined {
  const results = file.data.markmoor as Partial<Results> | undefined
  // MDX ends with a program, in which the markup cannot be looked for.
  if (tree.type !== 'root' || !results?.messages?.some((message) => leftToHost.has(message))) return
  const left = namesIn(tree)
  const stands = (message: Message | undefined) => {
    const name =
      message && leftToHost.has(message) ? message.unknown?.name.match(/^[a-z\d]+/i)?.[0] : undefined
    return name === undefined || left.has(name)
  }
  results.messages = results.messages.filter(stands)
  file.messages = file.messages.filter((message) => stands(originals.get(message)))
}

function namesIn(tree: AnyNode): Set<string | undefined> {
  const names = new Set<string | undefined>()
  const waiting = [tree]
  for (const { value, lang, properties, children = [] } of waiting) {
    for (const [, name] of `${value} ${lang} ${properties?.className}`.matchAll(NAME_IN_MARKUP))
      names.add(name)
    for (const child of children) waiting.push(child)
  }
  return names
}
