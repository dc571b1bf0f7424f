import { readFileSync, statSync } from 'node:fs'
import { getSystemErrorMap } from 'node:util'
import { type Message, reasonOf } from '#core'
import { InputError } from '../input-error.js'
import { type Decoded, decode, UnreadableText } from './decode.js'
import { parseJson } from './json.js'
import { observe } from './observed.js'

/** Reads a text file, however it was saved. */
export function readText(path: string): Decoded {
  return decode(readBytes(path))
}

/** Reads a plain file. */
export function readBytes(path: string): Buffer {
  let bytes: Buffer | undefined
  try {
    // Reading a pipe or a device might never end.
    if (!statSync(path).isFile()) throw new Error('it is not a file.')
    bytes = readFileSync(path)
    return bytes
  } finally {
    observe('bytes', path, bytes)
  }
}

/** Reads a JSON file that the user has named. */
export function readJson(path: string): unknown {
  try {
    return parseJson(decode(readFileSync(path)).text)
  } catch (error) {
    const point = error instanceof UnreadableText ? `:${error.point.line}:${error.point.column}` : ''
    throw new InputError(`Cannot read ${path}${point}: ${reasonOfFailure(error)}`, { cause: error })
  }
}

/** Why a file operation failed, without the system's code and the path. */
export function reasonOfFailure(error: unknown): string {
  const known = getSystemErrorMap().get((error as NodeJS.ErrnoException | undefined)?.errno ?? 0)
  return known ? `${known[1]}.` : reasonOf(error)
}

/** The message for a file that could not be read or written. */
export function failureOf(action: 'read' | 'write', file: string | undefined, error: unknown): Message {
  const { line, column } = error instanceof UnreadableText ? error.point : { line: 1, column: 1 }
  const message = `Cannot ${action} this: ${reasonOfFailure(error)}`
  return { code: `${action}-failed`, severity: 'error', message, file, line, column }
}

/** The lines of a text, with any line ending. */
export function linesOf(text: string): string[] {
  return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n')
}

/** A file's text, if it can be read. */
export function textOf(path: string): string | undefined {
  try {
    return readText(path).text
  } catch {
    return undefined
  }
}
