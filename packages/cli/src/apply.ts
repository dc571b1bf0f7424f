import type { Message } from '#core'
import { type Changes, diffOf, verifyChanges, writeChanges } from '#mend'
import type { Call } from './command.js'

/** Makes some changes under `--write`, and else prints their diff. Returns why they cannot be made, if so. */
export function showOrWrite({ terminal, has }: Call, changes: Changes): Message[] {
  if (has('write')) return writeChanges(changes)
  const faults = verifyChanges(changes)
  if (faults.length === 0) terminal.out(diffOf(changes, terminal.cwd))
  return faults
}
