import { basename, dirname, extname } from 'node:path'
import { isPage, pathFrom, stemOf } from '../files/paths.js'
import type { Site } from '../project/site.js'
import type { Folders, Target } from './folders.js'
import { Routes } from './routes.js'

/** Finds what the paths in a site's links lead to. */
export class Resolver {
  private readonly folders: Folders
  private readonly roots: readonly string[]
  private routes: Routes | undefined
  /** The one page with each name, or `undefined` where several have it. */
  private byName: Map<string, string | undefined> | undefined

  constructor(private readonly site: Site) {
    const { linkRoots, root, folders } = site.project
    this.folders = folders
    this.roots = linkRoots.length > 0 ? linkRoots : [...new Set([site.folder, root])]
  }

  /** What a path in the page `from` leads to: among the files, or else among the URLs of the built site. */
  resolve(from: string, path: string): Target | undefined {
    if (path === '') return { path: from, isFolder: false }
    const found = this.first(this.startsOf(from, path), (start) => this.folders.find(start, path))
    return found && !found.isFolder ? found : (this.served(from, path) ?? found)
  }

  /** A path that leads somewhere, and may be what a broken one meant. */
  suggest(from: string, path: string): string | undefined {
    const starts = this.startsOf(from, path)
    const respell = (loosely: boolean) =>
      this.first(starts, (start) => this.folders.respell(start, path, loosely))
    return respell(false) ?? this.moved(from, path) ?? respell(true)
  }

  private served(from: string, path: string): Target | undefined {
    const hasUrls = this.site.project.config.pageUrl !== undefined
    // Routes need every page read, so they are not asked about what no page is served as.
    if (!hasUrls && !/^(?:\.html|\.\d+)?$/.test(extname(path))) return undefined
    this.routes ??= new Routes(this.site)
    const page = this.routes.page(from, path)
    if (page !== undefined) return { path: page, isFolder: false }
    // A link that names a page's source is one that the host resolves among the files.
    const file = hasUrls && !isPage(path) ? this.routes.file(from, path) : undefined
    if (file === undefined) return undefined
    const found = this.first([this.site.folder, ...this.roots], (start) => this.folders.find(start, file))
    return found?.isFolder ? undefined : found
  }

  private moved(from: string, path: string): string | undefined {
    if (!this.byName) {
      this.byName = new Map()
      for (const file of this.site.files) {
        const name = stemOf(basename(file))
        this.byName.set(name, this.byName.has(name) ? undefined : file)
      }
    }
    const file = this.byName.get(stemOf(basename(path, '.html')))
    return file === undefined || file === from ? undefined : pathFrom(dirname(from), file)
  }

  private startsOf(from: string, path: string): readonly string[] {
    if (path.startsWith('/')) return this.roots
    const mayBeRooted = this.site.project.config.pageLinksFromRoot && isPage(path) && !path.startsWith('.')
    return mayBeRooted ? [dirname(from), ...this.roots] : [dirname(from)]
  }

  private first<Found>(
    starts: readonly string[],
    find: (start: string) => Found | undefined,
  ): Found | undefined {
    for (const start of starts) {
      const found = find(start)
      if (found !== undefined) return found
    }
    return undefined
  }
}
