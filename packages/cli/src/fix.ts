import type { Message } from '#core'
import { builtFixes, linkFixes, type Offer, oldIdFixes, pointOf, type Remedies, writeChanges } from '#mend'
import { type Checked, type CheckedBuild, InputError, type Project, pathFrom, type Release } from '#site'
import { type Call, counted, type Flag } from './command.js'
import type { Setup } from './setup.js'

/** `check --fix` */
export const FIX_FLAG: Flag = { help: 'Mend the findings whose remedy is certain, and report the others' }

/** Writes the certain remedies for what `find` finds, and gives what is left, with the remedies that are a guess. */
export function fixFindings(
  call: Call,
  { project: first, paths, home }: Setup,
  since: Release | undefined,
  find: (project: Project) => Checked | CheckedBuild,
): Checked & { offers: Offer[] } {
  if (paths.length === 0)
    throw new InputError('--fix needs the Markdown as well: markmoor check PATHS --built DIR --fix.')
  let project = first
  let found = find(project)
  const faults: Message[] = []
  const offers: Offer[] = []
  const counts = new Map<string, number>()
  const generated = new Set(project.findBuilt(paths).files)
  for (const file of project.find(paths).files) generated.delete(file)
  const write = (remedies: Remedies): boolean => {
    const fixes = remedies.fixes.filter(({ file }) => !generated.has(file))
    offers.push(...remedies.offers.filter(({ file }) => !generated.has(file)))
    // No file's remedies depend on another's, so one that fails need not stop the rest.
    for (const fix of fixes) {
      const own = writeChanges({ revisions: [fix] })
      if (own.length === 0) counts.set(fix.file, (counts.get(fix.file) ?? 0) + fix.count)
      faults.push(...own)
    }
    return fixes.length > 0
  }
  const findAgain = () => {
    project = project.with(project.config, call.progress)
    found = find(project)
  }

  if ('broken' in found) {
    const remedies = builtFixes(project, found)
    write(remedies)
    // The HTML has the old links until it is built again.
    const isLeft = (message: Message) =>
      !(counts.has(message.file ?? '') && remedies.mended.has(pointOf(message)))
    found = { ...found, messages: found.messages.filter(isLeft) }
  } else {
    // Old ids come first, since the links to them then arrive as they are.
    if (since && write(oldIdFixes(project, paths, since, found))) findAgain()
    if (write(linkFixes(project, paths, home, found))) findAgain()
  }
  if (call.value('format') !== 'json')
    for (const [file, count] of counts)
      call.terminal.err(`Mended ${counted(count, 'finding')} in ${pathFrom(call.terminal.cwd, file)}.\n`)
  return { ...found, offers, messages: [...faults, ...found.messages] }
}
