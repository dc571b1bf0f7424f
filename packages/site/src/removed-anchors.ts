import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Anchor, Message, SiteIndex, Spelling } from '#core'
import { createSlugger } from '#slug'
import { ancestors, commonFolder, isInside } from './files/paths.js'
import { InputError } from './input-error.js'
import { urlOf } from './pages/page-url.js'
import { messageAt, type Scan } from './pages/scan.js'
import type { Project } from './project.js'
import { Site } from './site.js'
import { successors } from './successors.js'

const LABELS: [Spelling, (name: string) => string][] = [
  ['myst', (name) => `(${name})=`],
  ['directive', (name) => `::target[${name}]`],
  ['rst', (name) => `.. _${name}:`],
]

/** Reports each anchor of an earlier index that is gone from the pages in `paths`. */
export function removedAnchors(project: Project, paths: readonly string[], earlier: SiteIndex): Message[] {
  const folder = folderOfIndex(project, paths, earlier)
  const given = new Set(paths)
  const isGiven = (file: string) => ancestors(file).some((path) => given.has(path))
  const entries = Object.entries(earlier.pages).filter(([path]) => isGiven(join(folder, path)))
  const files = new Set(project.find(paths).files)
  const site = new Site(project, folder, [])
  // An index that was made with no profile has the URLs that `pageUrl` gives.
  const isServed = (path: string, { file, isReadable, frontMatter }: Scan, url: string) =>
    !isReadable || site.urlOf(file) === url || urlOf(project.config.pageUrl, path, frontMatter) === url
  let byUrl: Map<string, string> | undefined

  return entries.flatMap(([path, { url, anchors }]) => {
    const file = join(folder, path)
    const scan = files.has(file) ? project.scan(file) : undefined
    if (scan && isServed(path, scan, url)) return removedFrom(project, scan, anchors)
    // A page whose file has another name keeps its anchors as long as it keeps its URL.
    byUrl ??= pagesByUrl(site)
    const moved = byUrl.get(url)
    if (moved !== undefined) return removedFrom(project, project.scan(moved), anchors)
    return anchors.map(({ id }) => {
      const message = `The anchor "#${id}" is gone with its page. To keep it, leave a page at "${url}" with ${labelFor(id, project, file)}.`
      return messageAt({ file, line: 1, column: 1 }, 'removed-anchor', message)
    })
  })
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

function pagesByUrl(site: Site): Map<string, string> {
  const { pages } = site.index()
  return new Map(Object.entries(pages).map(([path, { url }]) => [url, join(site.folder, path)]))
}

function removedFrom(project: Project, scan: Scan, before: readonly Anchor[]): Message[] {
  const { file, anchors, anchorPositions, otherIds } = scan
  const ids = new Set([...anchors.map(({ id }) => id), ...otherIds])
  const gone = before.filter(({ id }) => !ids.has(id))
  if (!scan.isReadable || gone.length === 0) return []
  const heirs = successors(before, anchors)
  return gone.map(({ id, text }) => {
    const heir = heirs.get(id) ?? -1
    const where = anchors[heir]
      ? `above the heading "${anchors[heir].text}"`
      : 'where old links should arrive'
    const message = `The anchor "#${id}"${text ? ` of "${text}"` : ''} is gone. To keep it, put ${labelFor(id, project, file)} on a line ${where}.`
    return messageAt(anchorPositions[heir] ?? { file, line: 1, column: 1 }, 'removed-anchor', message)
  })
}

/** The markup that gives exactly this id. Some styles would change a label's name, and HTML is then the way. */
function labelFor(id: string, project: Project, file: string): string {
  const { site } = project.generatorOf(file)
  const html = site.ids.keep?.(id, file) ?? `<a id="${id}"></a>`
  if (!site.runsMarkmoor) return html
  const { style, prefix, syntax } = project.settingsOf(file)
  const name = id.startsWith(prefix) ? id.slice(prefix.length) : id
  const isKept = /^[\p{L}\p{M}\p{N}_.-]+$/u.test(name) && createSlugger({ style, prefix }).label(name) === id
  const spell = isKept ? LABELS.find(([spelling]) => syntax.includes(spelling))?.[1] : undefined
  return spell ? `the label ${spell(name)}` : html
}
