import { statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import type { Config, IndexedPage, Message, SiteIndex } from '#core'
import { BUILT_IN } from '#profiles'
import { duplicateLabels, type FrontMatter, Project, parseFrontMatter, type Scan, Site } from '#site'

/** What only the generator knows of its pages. */
export interface SitePages {
  /** The folder from which the paths of the index count, as in ``{doc}`/guide` ``. */
  folder: string
  /** The pages' files as they are now, in full. The default is the Markdown in `folder` that the generator builds or git does not ignore. */
  files?(): readonly string[]
  /** The address by which a link reaches a page. `path` counts from `folder`. A page that is not served has none. */
  urlOf(path: string, frontMatter: FrontMatter, file: string): string | undefined
}

interface Entry {
  scan: Scan
  frontMatter: FrontMatter
  /** The page's file and each that it asked for, with the stamp that it had then. */
  stamps: Map<string, string>
}

/** Reads a page again only when it has changed, or a file that it includes. */
class WatchfulProject extends Project {
  constructor(
    config: Config,
    private readonly entries: Map<string, Entry>,
    private readonly asked: Map<string, string> = new Map(),
  ) {
    const { readFile } = config
    const noting = (path: string) => {
      asked.set(resolve(path), stampOf(path))
      return readFile?.(path) as string
    }
    super({ ...config, readFile: readFile && noting }, BUILT_IN, undefined, 'plugin')
  }

  override scan(file: string): Scan {
    const known = this.entries.get(file)
    if (known) return known.scan
    this.asked.clear()
    this.asked.set(file, stampOf(file))
    const scan = super.scan(file)
    const stamps = new Map(this.asked)
    for (const part of [...scan.pulled, ...scan.included.map((each) => each.file)])
      if (!stamps.has(part)) stamps.set(part, stampOf(part))
    this.entries.set(file, { scan, frontMatter: parseFrontMatter(scan.frontMatter), stamps })
    return scan
  }
}

/** An index of a site at its generator's URLs, which follows edits. It is empty until the first `refresh`. */
export class LiveIndex {
  /** For the `site` option. It stays the same object, so a plugin that holds it sees every edit. */
  readonly index: SiteIndex
  /** The faults that no page shows by itself: labels that two pages define. */
  messages: Message[] = []
  private readonly entries = new Map<string, Entry>()
  /** The pages whose output depends on the index. */
  private referring: string[] = []

  constructor(
    private readonly config: Config,
    private readonly pages: SitePages,
  ) {
    this.index = { version: 1, folder: basename(pages.folder), pages: {} }
  }

  /**
   * Catches up with the disk. Gives the pages to render again: those that are new or edited, those whose included
   * files are, and, if the index has changed, those that refer to other pages.
   */
  refresh(): string[] {
    const { entries, pages } = this
    const project = new WatchfulProject(this.config, entries)
    const files = pages.files?.() ?? project.findBuilt([pages.folder]).files
    const present = new Set(files)
    for (const [file, { stamps }] of entries)
      if (!present.has(file) || [...stamps].some(([path, stamp]) => stampOf(path) !== stamp))
        entries.delete(file)
    const stale = files.filter((file) => !entries.has(file))

    const site = new Site(project, pages.folder, files, true)
    const indexed = Object.entries(site.index(String).pages).flatMap(([path, page]) =>
      this.served(path, page),
    )
    const wereReferring = this.referring.filter((file) => present.has(file))
    const numbered = new Set(indexed.flatMap(([path, { book }]) => (book ? path : [])))
    this.referring = site.scans
      .filter((scan) => site.needsIndex(scan) || numbered.has(site.pathOf(scan.file)))
      .map(({ file }) => file)
    const servedFiles = indexed.map(([path]) => resolve(pages.folder, path))
    this.messages = duplicateLabels(new Site(project, pages.folder, servedFiles, true))
    if (JSON.stringify(indexed) === JSON.stringify(Object.entries(this.index.pages))) return stale
    this.index.pages = Object.fromEntries(indexed)
    return [...new Set([...stale, ...wereReferring, ...this.referring])]
  }

  /** The files that a page includes, or that any page does. Missing ones are among them. */
  includedFiles(page?: string): string[] {
    const entries = [...this.entries].filter(([file]) => page === undefined || file === page)
    const included = entries.flatMap(([file, { stamps }]) =>
      [...stamps.keys()].filter((each) => each !== file),
    )
    return [...new Set(included)]
  }

  /** Whether an edit of another page could change this one. */
  refersToOthers(page: string): boolean {
    return this.referring.includes(page)
  }

  private served(path: string, page: IndexedPage): [string, IndexedPage][] {
    const file = resolve(this.pages.folder, path)
    const url = this.pages.urlOf(path, this.entries.get(file)?.frontMatter ?? {}, file)
    return url === undefined ? [] : [[path, { ...page, url }]]
  }
}

/** Differs once a file has been written, made or removed. */
function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(path)
    return `${mtimeMs} ${ctimeMs} ${size}`
  } catch {
    return 'missing'
  }
}
