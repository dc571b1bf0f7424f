import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Config } from '#core'
import { withStyle } from '../config/load.js'
import { commonFolder, encodePath, isFolder, isInside, pathFrom, repositoryOf } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { indexEntryOf } from '../indexing/page-entry.js'
import { InputError } from '../input-error.js'
import type { Project } from '../project/project.js'
import { Site } from '../project/site.js'
import { copyCommit } from './copy-commit.js'
import { commitOf } from './git.js'
import { type Copy, oldConfig } from './old-config.js'
import { isNamedAsPartial } from './partials.js'
import type { OldPage, Release } from './release.js'
import { sectionsOf } from './sections.js'

/** What `releaseOfRevision` needs beyond the paths. */
export interface RevisionOptions {
  /** The folder of the site that single files belong to. */
  home?: string | undefined
  /** The config file, if the user has named one. */
  configFile?: string | undefined
  /** The style that the user has named for this run, which holds for the revision as well. */
  style?: Config['style']
}

/** The pages that some paths had at a git revision. They are read in a temporary copy. */
export function releaseOfRevision(
  project: Project,
  paths: readonly string[],
  revision: string,
  { home, configFile, style }: RevisionOptions = {},
): Release {
  const common = commonFolder(paths)
  const repository = repositoryOf(common)
  if (repository === undefined)
    throw new InputError(
      `There is no file "${revision}", and no git repository in which it could be a revision.`,
    )
  const commit = commitOf(repository, revision)
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'markmoor-')))
  const copy: Copy = {
    top,
    pathOf: (path) => (isInside(repository, path) ? join(top, pathFrom(repository, path)) : path),
  }
  try {
    const unread = copyCommit(repository, commit, top)
    const old = oldProject(project, withStyle(oldConfig(project.config, copy, common, configFile), style))
    const { files } = old.find(paths.map(copy.pathOf).filter((path) => existsSync(path)))
    const isHome = home !== undefined && paths.every((path) => isInside(home, path) && !isFolder(path))
    const folders = [...project.linkRoots.slice(0, 1), isHome ? home : common]
    const parts = new Set(files.flatMap((file) => partsOf(old, file)))
    const pages = files.flatMap((oldFile): OldPage | [] => {
      const file = join(repository, pathFrom(top, oldFile))
      const folder = folders.find((each) => isInside(each, file)) ?? common
      const generator = old.generatorOf(oldFile)
      const url = new Site(old, copy.pathOf(folder), []).urlOf(oldFile)
      if (url === undefined || (parts.has(oldFile) && !generator.site.pages)) return []
      const page = { url, ...indexEntryOf(old, oldFile) }
      const served = generator.site.pages && generator.urls.pageOf(oldFile)
      return {
        ...page,
        ...(served && { url: encodePath(served.url) }),
        isExact: served !== undefined,
        source: { file, folder },
        sections: sectionsOf(old, oldFile),
        text: page.anchors.length === 0 ? textOf(oldFile) : undefined,
      }
    })
    return { pages, unread }
  } finally {
    rmSync(top, { recursive: true, force: true })
  }
}

/** A profile that is named today, and found by no config file then, held then too. One that is found may be another. */
function oldProject(today: Project, config: Config): Project {
  const { profile } = today.config
  const found = today.with(config)
  const isUnknown = found.generatorOf(undefined).site.signOf !== undefined
  return isUnknown && config.profile === undefined && profile ? today.with({ ...config, profile }) : found
}

/** The files that a page shows and that are named as parts, or that its generator pulls in. */
function partsOf(project: Project, page: string): string[] {
  const { pulled, embeds, included } = project.scan(page)
  const named = included
    .map(({ file }) => file)
    .filter((file) => isNamedAsPartial(pathFrom(project.root, file)))
  return [...pulled, ...embeds, ...named].filter((file) => file !== page)
}
