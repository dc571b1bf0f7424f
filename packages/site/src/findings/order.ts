import { resolve } from 'node:path'
import type { Message } from '#core'

/** Messages by file and position, each once, though several pages include its file. */
export function tidy(messages: readonly Message[]): Message[] {
  const unique = new Map<string, Message>()
  for (const each of messages) {
    const file = each.file && resolve(each.file)
    unique.set(`${file}:${each.line}:${each.column} ${each.message}`, { ...each, file })
  }
  return [...unique.values()].sort(byPosition)
}

type Placed = Pick<Message, 'file' | 'line' | 'column'>

/** Orders things by their file, line and column. */
export function byPosition(a: Placed, b: Placed): number {
  const [first, second] = [a.file ?? '', b.file ?? '']
  return Number(first > second) - Number(first < second) || a.line - b.line || a.column - b.column
}
