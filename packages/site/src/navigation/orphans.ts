import { join } from 'node:path'
import { checkPages } from '../check.js'
import { INDEX_NAMES, isFolder, isInside, pathFrom, stemOf } from '../files/paths.js'
import type { Generator } from '../project/generator.js'
import type { Project } from '../project/project.js'
import { sitesOf } from '../project/site.js'
import { EntryFollower } from './entries.js'

/** The pages that nothing leads to. */
export interface Orphans {
  pages: string[]
  /** How many entries of the navigation cannot be known, and may lead to some of them. */
  unknownCount: number
}

/** The pages among some paths to which no entry of the navigation leads, and no link of another page. */
export function orphansIn(project: Project, paths: readonly string[], home?: string): Orphans {
  const { files } = project.findBuilt(paths)
  const generators = [...new Set(files.map((file) => project.generatorOf(file)))]
  const sites = generators.filter(({ site }) => site.pages)
  // A link may come from any page of the site, whichever were asked about.
  const whole = [...paths, ...sites.flatMap(({ site }) => site.pageFolders.filter(isFolder))]
  const reached = new Set([
    ...(checkPages(project, whole, { home }).reached ?? []),
    ...inToctrees(project, whole, home),
  ])
  const folders: string[] = []
  let unknownCount = 0
  for (const generator of sites) {
    const entries = new EntryFollower(generator)
    for (const entry of generator.site.navigation?.() ?? []) {
      const { written } = entry
      if (written && written.text === undefined) unknownCount += Number(written.isSet)
      else {
        const followed = entries.follow(entry)
        if (followed.reached) reached.add(followed.reached)
        if (followed.folder) folders.push(followed.folder)
      }
    }
  }
  const pages = files.filter((file) => {
    const generator = project.generatorOf(file)
    // Beside a site, files such as the README are read in the repository, and need no link.
    const isShown = generator.site.pages ? generator.urls.pageOf(file) : sites.length === 0
    const isListed = reached.has(file) || folders.some((folder) => isInside(folder, file))
    return isShown && !isListed && !isEntrance(generator, file, paths)
  })
  return { pages, unknownCount }
}

function inToctrees(project: Project, paths: readonly string[], home: string | undefined): string[] {
  return sitesOf(project, paths, home).flatMap((site) =>
    Object.values(site.index().pages)
      .flatMap(({ toctrees = [] }) => toctrees.flatMap(({ entries }) => entries))
      .flatMap(({ path, self }) => (path === undefined || self ? [] : join(site.folder, path))),
  )
}

/** Readers come to the front page and the error page with no link. */
function isEntrance({ site, urls }: Generator, file: string, paths: readonly string[]): boolean {
  if (!site.pages) return paths.some((path) => INDEX_NAMES.includes(stemOf(pathFrom(path, file))))
  const path = urls.pageOf(file)?.url.slice(site.base.length) ?? ''
  return /^(?:index\.html)?$|(?:^|\/)404(?:\.html|\/)?$/.test(path)
}
