import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import type { Message } from '#core'
import { ancestors, encode, failureOf } from '#site'
import { type Changes, type Move, type Revision, revisedText } from './changes.js'
import { removeEmptied } from './emptied.js'
import { assertUnchanged, assertVacant, verifyChanges } from './verify.js'

/** One thing that has been done, and how to take it back. */
interface Done {
  file: string
  undo(): void
}

/** Verifies some changes and makes them all. If it returns a message, every file is as it was, or is named. */
export function writeChanges(changes: Changes): Message[] {
  const faults = verifyChanges(changes)
  if (faults.length > 0) return faults
  const drafts = changes.revisions.map((revision) => ({ revision, draft: draftBeside(revision.file) }))
  const done: Done[] = []
  let current = ''
  try {
    // A full disk or a locked folder shows here, before any file has changed.
    for (const { revision, draft } of drafts) {
      current = revision.file
      writeDraft(draft, current, encode({ ...revision.original, text: revisedText(revision) }))
    }
    for (const { revision, draft } of drafts) {
      current = revision.file
      assertUnchanged(revision)
      fs.renameSync(draft, fs.realpathSync(current))
      done.push({ file: current, undo: () => restore(revision, draft) })
    }
    for (const move of changes.moves ?? []) {
      current = move.from
      makeMove(move, done)
    }
    for (const { from } of changes.moves ?? []) removeEmptied(from)
    return []
  } catch (error) {
    return [failureOf('write', current, error), ...done.reverse().flatMap(undo)]
  } finally {
    for (const { draft } of drafts) if (fs.existsSync(draft)) fs.rmSync(draft)
  }
}

/** A rename is one step only within a file system, so a draft lies in the folder of the file that it replaces. */
function draftBeside(file: string): string {
  return join(dirname(fs.realpathSync(file)), `.markmoor-${crypto.randomUUID()}`)
}

function writeDraft(draft: string, file: string, bytes: Uint8Array): void {
  // A rename would succeed on a file that is read-only.
  fs.accessSync(file, fs.constants.W_OK)
  const { mode, uid, gid } = fs.statSync(file)
  fs.writeFileSync(draft, bytes, { flag: 'wx', mode, flush: true })
  if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid)
  fs.chmodSync(draft, mode)
}

function restore({ file, original }: Revision, draft: string): void {
  writeDraft(draft, file, encode(original))
  fs.renameSync(draft, fs.realpathSync(file))
}

function makeMove(move: Move, done: Done[]): void {
  const { from, to } = move
  for (const folder of ancestors(dirname(to)).reverse()) {
    if (fs.existsSync(folder)) continue
    fs.mkdirSync(folder)
    done.push({ file: folder, undo: () => fs.rmdirSync(folder) })
  }
  assertVacant(move)
  fs.renameSync(from, to)
  done.push({ file: to, undo: () => fs.renameSync(to, from) })
}

function undo(step: Done): Message[] {
  try {
    step.undo()
    return []
  } catch (error) {
    const failure = failureOf('write', step.file, error)
    return [{ ...failure, message: `This has its change, which could not be taken back. ${failure.message}` }]
  }
}
