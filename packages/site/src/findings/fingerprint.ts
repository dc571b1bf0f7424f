import { sep } from 'node:path'
import type { Message } from '#core'
import { digestOf } from '../cache/keys.js'
import { pathFrom } from '../files/paths.js'
import { linesOf, textOf } from '../files/read.js'
import { linkAt } from '../pages/link-source.js'

/** What follows it is advice, which changes with the rest of the site. */
const FIRST_SENTENCE = /^(?:"[^"]*"|[^"])*?\.(?= |$)/
const OTHER_PLACE = /("[^"]*")| at \S+:\d+|\bline \d+/g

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
    const { file, line, code } = message
    if (!source || source.file !== file) source = { file, lines: linesOf((file && textOf(file)) ?? '') }
    // What is gone has no place of its own.
    const link = code === 'removed-anchor' ? '' : linkAt(source.lines, message).written
    const written = link.replace(/\s[\s>]*/g, ' ')
    return [identityOf(message, top), short(written), short(source.lines[line - 1]?.trim() ?? '')].join('.')
  })
}
