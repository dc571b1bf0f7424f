import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { observe } from './observed.js'

/** The extensions of pages, in the order in which a link without one tries them. */
export const PAGE_EXTENSIONS: readonly string[] = ['.md', '.mdx', '.markdown']

/** The names, without an extension, of the page that stands for its folder. */
export const INDEX_NAMES: readonly string[] = ['index', 'README', 'readme', 'Readme', '_index']

const PAGE_EXTENSION = /\.(?:mdx?|markdown)$/i
const PLAIN_REST = /^(?:\/[^./\\][^/\\]*)+$/

/** Whether a file is Markdown, by its name. */
export function isPage(path: string): boolean {
  return PAGE_EXTENSION.test(path)
}

/** Whether a page is MDX. */
export function isMdx(path: string | undefined): boolean {
  return /\.mdx$/i.test(path ?? '')
}

/** A page's path without its extension. */
export function stemOf(path: string): string {
  return path.replace(PAGE_EXTENSION, '')
}

/** The way from a folder to a path, with `/` between names on every system. */
export function pathFrom(folder: string, path: string): string {
  const rest = path.startsWith(folder) ? path.slice(folder.length) : ''
  // Most paths are plain, and `relative` is slow.
  if (folder !== '' && PLAIN_REST.test(rest)) return rest.slice(1)
  return relative(folder, path).replaceAll(sep, '/')
}

/** Whether `path` is `folder` or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const way = pathFrom(folder, path)
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way)
}

/** Whether a path is, or links to, a folder. */
export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}

/** Where a path leads once symbolic links are followed, if anything is there. */
export function realPathOf(path: string): string | undefined {
  const real = existsSync(path) ? realpathSync(path) : undefined
  observe('realPath', path, real)
  return real
}

/** A folder and all those above it, the nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestors(parent)]
}

/** The top of the git repository that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  return ancestors(folder).find((each) => existsSync(join(each, '.git')))
}

/** The deepest folder that holds all of some files and folders. */
export function commonFolder(paths: readonly string[]): string {
  const [first = '.'] = paths
  const start = isFolder(first) ? first : dirname(first)
  return ancestors(start).find((folder) => paths.every((path) => isInside(folder, path))) ?? start
}

/** A path as it is written in an address. */
export function encodePath(path: string): string {
  return path.replace(/[%?#\s]/g, encodeURIComponent)
}

/** A path or `file:` URL that the user gave, in full. */
export function absolutePath(path: string | URL): string {
  return resolve(path instanceof URL ? fileURLToPath(path) : path)
}
