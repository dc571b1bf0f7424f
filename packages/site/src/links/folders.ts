import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, posix } from 'node:path'
import { foldSpelling, Suggester } from '#core'
import { INDEX_NAMES, isFolder, isPage, PAGE_EXTENSIONS, stemOf } from '../files/paths.js'

/** A file or folder that a link leads to. */
export interface Target {
  path: string
  isFolder: boolean
}

interface Spellings {
  byFold: Map<string, string>
  suggester: Suggester
}

const SERVED_EXTENSIONS = [...PAGE_EXTENSIONS, '.html']
const INDEX_FILES = INDEX_NAMES.flatMap((name) => SERVED_EXTENSIONS.map((extension) => name + extension))

/** Finds files through the listings of their folders, so that letter case counts on every system. */
export class Folders {
  /** For each name in a folder, whether it is a folder. */
  private readonly listings = new Map<string, Map<string, boolean>>()
  private readonly found = new Map<string, Target | undefined>()
  private readonly spellings = new Map<string, Spellings>()

  /** What a path leads to: a file by its name, or a page as `page`, `page.html`, `page/` or its folder. */
  find(from: string, path: string): Target | undefined {
    const key = `${from}\0${path}`
    if (!this.found.has(key)) this.found.set(key, this.search(from, path))
    return this.found.get(key)
  }

  private search(from: string, path: string): Target | undefined {
    const names = namesOf(path)
    const last = names.at(-1) === '..' ? undefined : names.pop()
    let folder = from
    for (const name of names) {
      if (name !== '..' && !this.listing(folder).get(name)) return undefined
      folder = join(folder, name)
    }
    if (last === undefined) return this.folderTarget(folder)

    const hasSlash = path.endsWith('/')
    const stem = last.replace(/\.html?$/, '')
    const pages = (stem === last ? SERVED_EXTENSIONS : PAGE_EXTENSIONS).map((extension) => stem + extension)
    const file = this.firstFile(folder, [
      ...(hasSlash && !isPage(last) ? [] : [last]),
      ...pages,
      ...(stem === 'index' ? INDEX_FILES : []),
    ])
    const inner = this.listing(folder).get(last) ? this.folderTarget(join(folder, last)) : undefined
    return hasSlash && inner && !inner.isFolder ? inner : (file ?? inner)
  }

  /** The file or folder with just this path. Below `top`, the letter case of every name counts. */
  exactly(top: string, path: string): Target | undefined {
    if (path === top) return { path, isFolder: true }
    const folder = dirname(path)
    const isFolder = this.listing(folder).get(basename(path))
    const isReached = isFolder !== undefined && (!folder.startsWith(top) || this.exactly(top, folder))
    return isReached ? { path, isFolder } : undefined
  }

  /** A path that leads somewhere and differs from `path` in case and normalisation or, if `loosely`, by slips. */
  respell(from: string, path: string, loosely: boolean): string | undefined {
    let folder = from
    const names = path.split('/').map((name) => {
      if (name === '..') folder = dirname(folder)
      if (name === '' || name === '.' || name === '..') return name
      const known = this.listing(folder).has(name) ? name : this.nearest(folder, name, loosely)
      folder = join(folder, known)
      return known
    })
    const respelled = names.join('/')
    return this.find(from, respelled) && respelled
  }

  private nearest(folder: string, name: string, loosely: boolean): string {
    let spellings = this.spellings.get(folder)
    if (!spellings) {
      const names = [...this.listing(folder).keys()].flatMap((each) =>
        isPage(each) ? [each, stemOf(each), `${stemOf(each)}.html`] : each,
      )
      const byFold = new Map(names.map((each) => [foldSpelling(each), each]))
      spellings = { byFold, suggester: new Suggester(names, 1 / 5) }
      this.spellings.set(folder, spellings)
    }
    return (
      spellings.byFold.get(foldSpelling(name)) ?? (loosely ? spellings.suggester.nearest(name) : name) ?? name
    )
  }

  private folderTarget(folder: string): Target {
    return this.firstFile(folder, INDEX_FILES) ?? { path: folder, isFolder: true }
  }

  private firstFile(folder: string, names: readonly string[]): Target | undefined {
    const listing = this.listing(folder)
    const name = names.find((each) => listing.get(each) === false)
    return name === undefined ? undefined : { path: join(folder, name), isFolder: false }
  }

  private listing(folder: string): Map<string, boolean> {
    const listing = this.listings.get(folder) ?? list(folder)
    this.listings.set(folder, listing)
    return listing
  }
}

/** As in a browser, `a/..` vanishes whether or not there is an `a`. */
function namesOf(path: string): string[] {
  return posix
    .normalize(`./${path}`)
    .split('/')
    .filter((name) => name !== '' && name !== '.')
}

function list(folder: string): Map<string, boolean> {
  const listing = new Map<string, boolean>()
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (!entry.isSymbolicLink()) listing.set(entry.name, entry.isDirectory())
      else if (existsSync(join(folder, entry.name)))
        listing.set(entry.name, isFolder(join(folder, entry.name)))
    }
  } catch {
    // No link arrives in a folder that is missing or closed.
  }
  return listing
}
