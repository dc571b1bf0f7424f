import type { Message } from '#core'
import {
  type Findings,
  type Fix,
  InputError,
  linkFixes,
  oldIdFixes,
  Project,
  pathFrom,
  type Release,
  writeChanges,
} from '#site'
import { type Call, counted, type Flag } from './command.js'
import type { Setup } from './setup.js'

/** `check --fix` */
export const FIX_FLAG: Flag = { help: 'Mend the findings whose remedy is certain, and report the others' }

/** Writes the certain remedies for what `find` finds, and gives what it finds after that. */
export function fixFindings<Found extends Findings>(
  call: Call,
  { project: first, paths, home }: Setup,
  since: Release | undefined,
  find: (project: Project) => Found,
): Found & { messages: Message[] } {
  if (call.has('built')) throw new InputError('--fix judges by the sources, so it cannot go with --built.')
  let project = first
  let found = find(project)
  const faults: Message[] = []
  const counts = new Map<string, number>()
  const generated = new Set(project.findBuilt(paths).files)
  for (const file of project.find(paths).files) generated.delete(file)
  const write = (all: readonly Fix[]) => {
    const fixes = all.filter(({ file }) => !generated.has(file))
    if (fixes.length === 0) return
    // No file's remedies depend on another's, so one that fails need not stop the rest.
    for (const fix of fixes) {
      const own = writeChanges({ revisions: [fix] })
      if (own.length === 0) counts.set(fix.file, (counts.get(fix.file) ?? 0) + fix.count)
      faults.push(...own)
    }
    project = new Project(project.config, call.progress)
    found = find(project)
  }
  // Old ids come first, since the links to them then arrive as they are.
  if (since) write(oldIdFixes(project, since, found))
  write(linkFixes(project, paths, home, found))
  if (call.value('format') !== 'json')
    for (const [file, count] of counts)
      call.terminal.err(`Mended ${counted(count, 'finding')} in ${pathFrom(call.terminal.cwd, file)}.\n`)
  return { ...found, messages: [...faults, ...found.messages] }
}
