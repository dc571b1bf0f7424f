import { lstatSync, readFileSync, realpathSync } from 'node:fs'
import type { Message } from '#core'
import { encode, failureOf, isInside } from '#site'
import { type Changes, type Move, type Revision, revisedText } from './changes.js'

/** Why some changes must not be made. Changes no file. */
export function verifyChanges({ revisions, moves = [] }: Changes): Message[] {
  const revised = new Set<string>()
  return [
    ...revisions.flatMap((revision) => faultOf(revision.file, () => verifyRevision(revision, revised))),
    ...moves.flatMap((move) => faultOf(move.from, () => verifyMove(move, moves))),
  ]
}

/** Throws unless a file still has the bytes that were read. */
export function assertUnchanged({ file, original }: Revision): void {
  if (!readFileSync(file).equals(encode(original))) throw new Error('it has changed since it was read.')
}

/** Throws if a move would overwrite something. */
export function assertVacant({ from, to }: Move): void {
  const source = lstatSync(from, { bigint: true })
  const occupant = lstatSync(to, { bigint: true, throwIfNoEntry: false })
  // Where letter case does not count, a file that gets another case finds itself there.
  const fold = (path: string) => path.normalize().toLowerCase()
  const isItself = occupant?.ino === source.ino && from !== to && fold(from) === fold(to)
  if (occupant && !isItself) throw new Error(`${to} exists already.`)
}

/** Throws if a move would overwrite something, or put a folder into itself. */
export function assertMovable(move: Move): void {
  assertVacant(move)
  if (move.from.toLowerCase() !== move.to.toLowerCase() && isInside(move.from, move.to))
    throw new Error('it cannot move into itself.')
}

function faultOf(file: string, verify: () => Message | undefined): Message[] {
  try {
    const message = verify()
    return message ? [message] : []
  } catch (error) {
    return [failureOf('write', file, error)]
  }
}

function verifyRevision(revision: Revision, revised: Set<string>): Message | undefined {
  const real = realpathSync(revision.file)
  if (revised.has(real)) throw new Error('it would be written twice.')
  revised.add(real)
  assertUnchanged(revision)
  const text = revisedText(revision)
  return revision.review?.(text)
}

function verifyMove(move: Move, all: readonly Move[]): undefined {
  assertMovable(move)
  const meets = (other: Move) =>
    [other.from, other.to].some((folder) => isInside(folder, move.from) || isInside(folder, move.to))
  if (all.some((other) => other !== move && meets(other))) throw new Error('another move is in its way.')
}
