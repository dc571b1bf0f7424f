// `--baseline`, and the fingerprints that make a JSON report one.
import { dirname, resolve } from 'node:path'
import type { Message } from '#core'
import { Baseline, fingerprintsOf, repositoryOf } from '#site'
import type { Call, Flag } from './command.js'
import type { Setup } from './setup.js'

/** The flag of `check`. */
export const BASELINE_FLAG: Flag = {
  value: 'FILE',
  help: 'Set aside the findings that an earlier --format json has written to this file',
}

/** The folder from which fingerprints count, if there is one that is the same wherever the command runs. */
function topOf({ project, home }: Setup): string | undefined {
  return repositoryOf(project.root) ?? home
}

/** The findings that the baseline, if there is one, does not have. */
export function withoutKnown(
  messages: Message[],
  { terminal: { cwd }, value }: Call,
  setup: Setup,
): Message[] {
  const named = value('baseline')
  if (named === undefined) return messages
  const file = resolve(cwd, named)
  const baseline = new Baseline(file)
  const top = topOf(setup)
  const left = baseline.newAmong(messages, top ?? dirname(file))
  // With no top, a baseline was written in its own folder or, if nothing in it is found from there, in this one.
  return top === undefined && left.length === messages.length ? baseline.newAmong(messages, cwd) : left
}

/** The findings, each with what a baseline knows it by. */
export function withFingerprints(messages: readonly Message[], { terminal }: Call, setup: Setup): Message[] {
  const fingerprints = fingerprintsOf(messages, topOf(setup) ?? terminal.cwd)
  return messages.map((message, index) => ({ ...message, fingerprint: fingerprints[index] }))
}
