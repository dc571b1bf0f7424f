import { resolve } from 'node:path'
import type { Message } from '#core'

/** Messages by file and position, each once, though several pages include its file. */
export function tidy(messages: readonly Message[]): Message[] {
  const unique = new Map<string, Message>()
  for (const each of messages) {
    const file = each.file && resolve(each.file)
    unique.set(`${file}:${each.line}:${each.column} ${each.message}`, { ...each, file })
  }
  const order = (a = '', b = '') => Number(a > b) - Number(a < b)
  return [...unique.values()].sort((a, b) => order(a.file, b.file) || a.line - b.line || a.column - b.column)
}
