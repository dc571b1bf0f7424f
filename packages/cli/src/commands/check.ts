import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import {
  checkBuilt,
  checkPages,
  InputError,
  isInside,
  orphansIn,
  type Project,
  repositoryOf,
  ScanCache,
  withoutIgnored,
} from '#site'
import { BUILT_FLAGS, builtFolderOf, builtSummary } from '../built.js'
import { type Command, counted, type Terminal } from '../command.js'
import { guessSummary } from '../doubts.js'
import { FIX_FLAG, fixFindings } from '../fix.js'
import { BASELINE_FLAG, withFingerprints, withoutKnown } from '../known-findings.js'
import { FORMATS, report } from '../report.js'
import { PROFILE_FLAG, setUp } from '../setup.js'
import { indexedFiles, releaseOf, SINCE_FLAG, withoutLeftOut } from '../since.js'
import { leftOutSummary, orphanList, siteSummary, uncheckedList } from '../summary.js'
import { version } from '../version.js'

/** `markmoor check` */
export const check: Command = {
  operands: '[PATHS]',
  summary: 'Report faults in pages, and links, images and #fragments that do not resolve',
  flags: {
    format: {
      value: 'NAME',
      choices: FORMATS,
      help: 'text (the default), json, sarif, or github for workflow annotations',
    },
    ...BUILT_FLAGS,
    since: SINCE_FLAG,
    fix: FIX_FLAG,
    root: { value: 'DIR', help: 'The folder for links that start with "/". Can be repeated' },
    ignore: {
      value: 'CODES',
      help: 'Leave out messages with these codes, such as unknown-role,unknown-directive',
    },
    baseline: BASELINE_FLAG,
    'no-cache': { help: 'Read every page afresh, and write no cache' },
    unchecked: { help: 'List the links that could not be checked, each with the reason' },
    orphans: { help: 'List the pages that no link and no entry of the navigation leads to' },
    profile: PROFILE_FLAG,
  },
  async run(call) {
    const { terminal, operands } = call
    if (call.has('orphans') && call.has('built'))
      throw new InputError('--orphans reads the Markdown and its navigation, so it cannot go with --built.')
    const built = await builtFolderOf(call)
    const setup = await setUp(call, operands.length > 0 || built ? operands : ['.'])
    const { project, paths, home } = setup
    const cache = call.has('no-cache') ? undefined : new ScanCache(version())
    if (cache) project.useCache(cache)
    const release = releaseOf(call, setup)
    // With no path named, the Markdown of tests and examples is not what the user asks about.
    const keepToSites = (current: Project) =>
      operands.length > 0 || built ? undefined : current.keepToSites(terminal.cwd, indexedFiles(release))
    const isLeftOut = keepToSites(project)
    const since = withoutLeftOut(release, isLeftOut)
    const ignored = new Set(call.values('ignore').flatMap((codes) => codes.split(',')))
    const find = (current: Project) => {
      if (current !== project) keepToSites(current)
      const found = built
        ? checkBuilt(current, paths, built, since)
        : checkPages(current, paths, { since, home })
      const wanted = withoutIgnored(found.messages.filter(({ code }) => !ignored.has(code)))
      return { ...found, messages: withoutKnown(wanted, call, setup) }
    }
    const checked = call.has('fix') ? fixFindings(call, setup, since, find) : { ...find(project), offers: [] }
    const { messages, unsure, offers } = checked
    cache?.save()

    const format = call.value('format')
    const shown = format === 'json' ? withFingerprints(messages, call, setup) : messages
    terminal.out(report(shown, baseOf(format, terminal, paths[0] ?? built?.top), format))
    const isListed = call.has('unchecked')
    if (isListed) terminal.err(uncheckedList(checked.unchecked, terminal.cwd))
    if (call.has('orphans')) terminal.err(orphanList(orphansIn(project, paths, home), terminal.cwd))
    const summary =
      guessSummary(unsure, offers, terminal.cwd, isListed) +
      (built ? builtSummary(built, checked, isListed) : siteSummary(checked, terminal.cwd, isListed)) +
      leftOutSummary(isLeftOut ? project.find(paths).files.filter(isLeftOut).length : 0)
    const pages = built?.pages ?? project.findBuilt(paths).files
    if (format !== 'json')
      terminal.err(
        `${summary}Checked ${counted(pages.length, 'page')}: ${counted(messages.length, 'finding')}.\n`,
      )
    return messages.length === 0
  },
}

/** The folder from which a report's paths count. */
function baseOf(format: string | undefined, terminal: Terminal, checked = terminal.cwd): string {
  if (format === 'sarif') {
    const own = repositoryOf(terminal.cwd)
    return own && isInside(own, checked) ? own : (repositoryOf(checked) ?? terminal.cwd)
  }
  return format === 'github' ? workspaceOf(terminal) : terminal.cwd
}

/** The folder from which GitHub counts paths. Like the working directory, it has its symbolic links resolved. */
function workspaceOf({ cwd, workspace = cwd }: Terminal): string {
  const folder = resolve(cwd, workspace)
  return existsSync(folder) ? realpathSync(folder) : folder
}
