// The paths by which a link can reach a place, in the manner in which it reached another.
import { dirname, extname, posix, sep } from 'node:path'
import { folderOf } from '#core'
import { LINK_ROOT } from '#profiles'
import { ancestors, INDEX_NAMES, isPage, splitAddress, stemOf } from '#site'
import type { Place, Places } from './places.js'
import type { Use } from './survey.js'

/** A link and its place, in one state of the project. */
export interface Journey extends Use {
  places: Places
  place: Place
}

/** A path counts from `base`, and names `target`. Both are among the files, or both among the URLs. */
interface Frame {
  base: string
  target: string
}

/**
 * Paths that may lead the link of `after` to its place. Those come first that count from where its old path did.
 * `prefersDot` says whether a path that has climbed until now starts with `./`.
 */
export function pathsFor(before: Journey, after: Journey, prefersDot: boolean): string[] {
  const { path } = splitAddress(before.link.url)
  const root = LINK_ROOT.exec(path)?.[0]
  const rest = path.slice(root?.length ?? 0)
  const frames = [...framesFromFiles(before, after, root), ...framesFromUrls(before, after, root)]
  const fits = ([{ base, target }]: [Frame, Frame]) => keyOf(posix.join(base, rest)) === keyOf(target)
  const hasDot = path.startsWith('./') || /^\.\/?$/.test(path) || (path.startsWith('..') && prefersDot)
  const paths = [...frames.filter(fits), ...frames.filter((pair) => !fits(pair))].flatMap(([old, now]) =>
    namesFor(path, old.target, now.target).flatMap((name) => {
      const way = wayTo(now.base, name)
      if (root) return way.startsWith('..') ? [] : root + way.replace(/^\.\/?$/, '')
      return /^\.\.?(?:\/|$)/.test(way) ? way : hasDot ? `./${way}` : [way, `./${way}`]
    }),
  )
  return [...new Set(paths)]
}

function framesFromFiles(before: Journey, after: Journey, root: string | undefined): [Frame, Frame][] {
  const [old, now] = [before.place.file, after.place.file]
  if (old === undefined || now === undefined) return []
  const pair = (from: string, to: string): [Frame, Frame] => [
    { base: slashed(from), target: slashed(old) },
    { base: slashed(to), target: slashed(now) },
  ]
  const { top } = before.places
  const tops = ancestors(dirname(old))
    .filter((folder) => folder.startsWith(top))
    .map((folder) => pair(folder, after.places.top + folder.slice(top.length)))
  if (root) return tops
  const beside = [
    pair(dirname(before.link.file), dirname(after.link.file)),
    pair(dirname(before.page), dirname(after.page)),
  ]
  // Some generators also look for a bare path from the top, and such a link goes on counting from there.
  const { path } = splitAddress(before.link.url)
  return [
    ...beside,
    ...tops.filter(([{ base, target }]) => [target, stemOf(target)].includes(posix.join(base, path))),
  ]
}

function framesFromUrls(before: Journey, after: Journey, root: string | undefined): [Frame, Frame][] {
  const old = urlOf(before)
  const now = after.place.file === undefined ? old : (urlOf(after) ?? movedUrl(before, after))
  if (old === undefined || now === undefined) return []
  const own = framesBetween(old, now, before, after, root)
  const { url } = before.place
  if (url === undefined || keyOf(url) === keyOf(old)) return own
  // A page that stands in for a translation has a further URL, which moves as its own does.
  const further = keyOf(url) + old.slice(keyOf(old).length)
  const moved = posix.join(posix.dirname(further), posix.relative(posix.dirname(old), now))
  return [...framesBetween(further, moved, before, after, root), ...own]
}

function framesBetween(
  old: string,
  now: string,
  before: Journey,
  after: Journey,
  root: string | undefined,
): [Frame, Frame][] {
  const pair = (from: string, to: string): [Frame, Frame] => [
    { base: from, target: old },
    { base: to, target: now },
  ]
  if (root)
    return [...old.matchAll(/\//g)].map(({ index }) => old.slice(0, index + 1)).map((top) => pair(top, top))
  const [from, to] = [before.places.urlOf(before.page), after.places.urlOf(after.page)]
  return from === undefined || to === undefined ? [] : [pair(folderOf(from), folderOf(to))]
}

/** A page's URL as if it were a file's path, so that it is spelled as one. */
function urlOf({ places, place: { file, url } }: Journey): string | undefined {
  const own = file === undefined ? undefined : places.urlOf(file)
  return own === undefined ? url : `${own.replace(/\/$/, '/index').replace(/\.html$/, '')}.md`
}

/** A file that is copied moves among the URLs as it does among the files. */
function movedUrl(before: Journey, after: Journey): string | undefined {
  const { file, url } = before.place
  if (file === undefined || url === undefined || after.place.file === undefined) return undefined
  const [from, to] = [file.slice(before.places.top.length), after.place.file.slice(after.places.top.length)]
  const served = keyOf(url) === url && posix.basename(slashed(file)) === 'index.html' ? `${url}/` : url
  return posix.join(folderOf(served), posix.relative(posix.dirname(slashed(from)), slashed(to)))
}

/** The names of `target` with the ending that `path` gave to `old`, and then its other names. */
export function namesFor(path: string, old: string, target: string): string[] {
  const last = posix.basename(path)
  const slash = path.endsWith('/') ? '/' : ''
  if (!isPage(target) && !target.endsWith('.html')) return [target + slash]
  if (isPage(last))
    return [(extname(last) === extname(old) ? target : stemOf(target) + extname(last)) + slash, target]
  const stem = stemOf(target).replace(/\.html$/, '')
  const folder = INDEX_NAMES.includes(posix.basename(stem))
    ? posix.dirname(stem).replace(/\/$/, '')
    : undefined
  if (last.endsWith('.html')) return [`${stem}.html`, `${folder ?? stem}/index.html`]
  const short = folder === undefined || INDEX_NAMES.includes(last) ? stem : folder
  return [short + slash || '/', `${folder ?? stem}/`, stem, `${stem}.html`]
}

/** A name without a final slash is reached through its folder, since `..` alone would gain one. */
function wayTo(base: string, name: string): string {
  if (name.endsWith('/')) return `${posix.relative(base, name) || '.'}/`
  return posix.join(posix.relative(base, posix.dirname(name)), posix.basename(name))
}

/** What all the names of one page share. */
export function keyOf(path: string): string {
  const stem = stemOf(path.replace(/\/$/, '')).replace(/\.html$/, '')
  return INDEX_NAMES.includes(posix.basename(stem)) ? posix.dirname(stem).replace(/\/$/, '') : stem
}

function slashed(path: string): string {
  return path.replaceAll(sep, '/')
}
