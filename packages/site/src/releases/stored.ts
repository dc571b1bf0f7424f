import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { SiteIndex } from '#core'
import { ancestors, commonFolder, isInside } from '../files/paths.js'
import { InputError } from '../input-error.js'
import type { Project } from '../project/project.js'
import { partialsIn } from './partials.js'
import type { Release } from './release.js'
import { withoutMisreadings } from './unprofiled.js'

/** The pages of a stored index that lie in `paths`. With no paths, or in an index of built HTML, all count. */
export function releaseOfIndex(project: Project, paths: readonly string[], index: SiteIndex): Release {
  const entries = Object.entries(index.pages).map(([path, page]) => ({
    path,
    page: { url: page.url ?? path, title: page.title ?? '', anchors: page.anchors },
  }))
  if (paths.length === 0 || entries.every(({ path }) => /\.html?$/i.test(path)))
    return { pages: entries.map(({ page }) => page) }
  const folder = folderOfIndex(project, paths, index)
  const given = new Set(paths)
  // A profile leaves partials out of the index by itself.
  const partials = !index.profiles || String(index.profiles) === 'none' ? partialsIn(index) : undefined
  const pages = entries
    .filter(({ path }) => !partials?.has(path))
    .map(({ path, page }) => ({ ...page, source: { file: join(folder, path), folder } }))
    .filter(({ source }) => ancestors(source.file).some((path) => given.has(path)))
  return { pages: index.profiles ? pages : withoutMisreadings(project, pages) }
}

/** An index has only its folder's name, which a checkout may change. So the folder with most of its pages is it. */
function folderOfIndex(project: Project, paths: readonly string[], { folder, pages }: SiteIndex): string {
  const common = commonFolder(paths)
  const around = ancestors(common).filter((each) => each === common || isInside(project.root, each))
  const named = project
    .find(paths)
    .files.flatMap((file) => ancestors(file).filter((each) => basename(each) === folder))
  const keys = Object.keys(pages)
  let [best, most] = [named[0], 0]
  for (const candidate of new Set([...named, ...around, ...project.linkRoots])) {
    const count = keys.filter((path) => existsSync(join(candidate, path))).length
    if (count > most) [best, most] = [candidate, count]
  }
  if (best === undefined && keys.length > 0)
    throw new InputError(`The index is of a folder "${folder}", and none of its pages is among these.`)
  return best ?? common
}
