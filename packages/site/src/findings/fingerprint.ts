import { sep } from 'node:path'
import type { Message } from '#core'
import { digestOf } from '../cache/keys.js'
import { pathFrom } from '../files/paths.js'
import { linesOf, textOf } from '../files/read.js'

/** What follows it is advice, which changes with the rest of the site. */
const FIRST_SENTENCE = /^(?:"[^"]*"|[^"])*?\.(?= |$)/
const OTHER_PLACE = /("[^"]*")| at \S+:\d+|\bline \d+/g
const LINK_OR_TAG = /^(?:!?\[(?:[^[\]]|\[[^[\]]*\])*\](?:\([^()]*\)|\[[^[\]]*\])?|<[a-z][^<>]*>)/i
/** How many lines a link may be wrapped over. */
const MOST_LINES = 5

const short = (text: string) => digestOf(text).slice(0, 11)

/** What a finding says of which file, with no line number. Paths count from `top`. */
export function identityOf(
  { file, code, message }: Pick<Message, 'file' | 'code' | 'message'>,
  top: string,
): string {
  const fault = (FIRST_SENTENCE.exec(message)?.[0] ?? message)
    .replaceAll(top + sep, '')
    .replace(OTHER_PLACE, '$1')
  return short(JSON.stringify([file && pathFrom(top, file), code, fault]))
}

/**
 * For each finding, three digests with dots between: of its identity, of the link or tag as it is written, and of its
 * whole line. The first two must stay for it to be the same finding. The third tells equal ones apart.
 */
export function fingerprintsOf(messages: readonly Message[], top: string): string[] {
  let source: { file: string | undefined; lines: string[] } | undefined
  return messages.map((message) => {
    const { file, line, column, code } = message
    if (!source || source.file !== file) source = { file, lines: linesOf((file && textOf(file)) ?? '') }
    const lines = source.lines.slice(line - 1, line - 1 + MOST_LINES)
    // What is gone has no place of its own.
    const rest = code === 'removed-anchor' ? '' : lines.join('\n').slice(column - 1)
    const written = LINK_OR_TAG.exec(rest)?.[0].replace(/\s[\s>]*/g, ' ') ?? ''
    return [identityOf(message, top), short(written), short(lines[0]?.trim() ?? '')].join('.')
  })
}
