import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { isFolder, pathFrom, type Release, readIndex, releaseOfIndex, releaseOfRevision } from '#site'
import type { Call, Flag } from './command.js'
import type { Setup } from './setup.js'

/** The flag that names an earlier release. */
export const SINCE_FLAG: Flag = {
  value: 'FILE|REV',
  help: 'Also report each page and anchor of this earlier index, or git revision, that is gone',
}

/** The release that `--since` names: an index if there is such a file, and else a git revision. */
export function releaseOf({ terminal, value }: Call, { project, paths, home }: Setup): Release | undefined {
  const [since, config] = [value('since'), value('config')]
  if (since === undefined) return undefined
  const file = resolve(terminal.cwd, since)
  const isIndex = existsSync(file) ? !isFolder(file) : /\.json$/i.test(since)
  const release = isIndex
    ? releaseOfIndex(project, paths, readIndex(file))
    : releaseOfRevision(project, paths.length > 0 ? paths : [terminal.cwd], since, {
        home,
        style: value('style') === undefined ? undefined : project.config.style,
        configFile: config && resolve(terminal.cwd, config),
      })
  // Passing with nothing compared would hide a folder that has been renamed.
  if (release.pages.length === 0)
    terminal.err(`"${since}" has no pages in these paths, so none was compared.\n`)
  for (const folder of release.unread ?? [])
    terminal.err(
      `The submodule ${pathFrom(terminal.cwd, folder)} lacks its commit of "${since}", so its pages were not compared. Fetch it first.\n`,
    )
  return release
}

/** The files of a stored index's pages. It does not say which were a site's, so none may be left out. */
export function indexedFiles(release: Release | undefined): Set<string> {
  return new Set(
    release?.pages.flatMap(({ source, isExact }) => (isExact === undefined && source?.file) || []),
  )
}

/** A release without the files that are left out of this check. A page that a generator served then always stays. */
export function withoutLeftOut(
  release: Release | undefined,
  isLeftOut: ((file: string) => boolean) | undefined,
): Release | undefined {
  if (!release || !isLeftOut) return release
  const pages = release.pages.filter(
    ({ source, isExact }) => !source || isExact !== false || !isLeftOut(source.file),
  )
  return { ...release, pages }
}
