import { basename } from 'node:path'
import { decodePercents, type IndexedPage, type Message, normalizeName, type SiteIndex } from '#core'
import { addBook } from '../books/site-book.js'
import { commonFolder, isFolder, isInside, pathFrom } from '../files/paths.js'
import { InputError } from '../input-error.js'
import { frontMatterText } from '../pages/front-matter.js'
import { urlOf } from '../pages/page-url.js'
import type { Excerpt, Scan } from '../pages/scan.js'
import type { Generator } from './generator.js'
import type { Project } from './project.js'

/** The messages about what a file may get from the page that includes it. */
const CONTEXT_CODES = new Set(['unknown-reference', 'unknown-substitution', 'unknown-role', 'broken-link'])

/** The pages of one folder, which share their labels. Those that were not asked for are read only on need. */
export class Site {
  private allFiles: string[] | undefined
  private allScans: Scan[] | undefined
  private included: Map<string, Excerpt[]> | undefined
  private labels: Set<string> | undefined

  constructor(
    readonly project: Project,
    readonly folder: string,
    /** The pages that were asked for. */
    readonly given: readonly string[],
    isWhole = false,
    /** The generator whose pages alone are the site's. */
    private readonly generator?: Generator,
  ) {
    if (isWhole) this.allFiles = [...given]
  }

  /** Every page's file. */
  get files(): readonly string[] {
    if (this.allFiles) return this.allFiles
    const { project, generator } = this
    const scope = this.given[0] === undefined ? undefined : generator?.site.scopeOf?.(this.given[0])
    const { files } =
      scope ?? project.findBuilt(generator?.site.pageFolders.filter(isFolder) ?? [this.folder])
    const own = files.filter((file) => !generator || project.generatorOf(file) === generator)
    this.allFiles = [...new Set([...own, ...this.given])]
    return this.allFiles
  }

  /** Every page that can be read. */
  get scans(): readonly Scan[] {
    const { project } = this
    this.allScans ??= project
      .each('Reading', this.files, (file) => project.scan(file))
      .filter(({ isReadable }) => isReadable)
    return this.allScans
  }

  /** A page's path within the site. */
  pathOf(file: string): string {
    return pathFrom(this.folder, file)
  }

  /** Whether the config of a book leaves a file out, so that its labels are none of the site's. */
  isLeftOut(file: string): boolean {
    const { book, whyNoPage } = this.project.generatorOf(file).site
    return book !== undefined && whyNoPage?.(file) !== undefined
  }

  /** A page's own messages, less those about names that the host, or a page that includes it, may supply. */
  relevant(file: string, messages: readonly Message[]): readonly Message[] {
    if (!messages.some(({ code }) => CONTEXT_CODES.has(code))) return messages
    if (this.project.scan(file).openBecause) return messages.filter(({ code }) => code !== 'broken-link')
    const excerpts = this.excerptsOf(file)
    const isIncluded = ({ file: at, line }: Message) =>
      excerpts.some(({ first, last }) => at !== file || (first <= line && line <= last))
    return messages.filter((message) => !CONTEXT_CODES.has(message.code) || !isIncluded(message))
  }

  /** Whether the site's index could change a page's links or messages. */
  needsIndex({ needsSite, maybeLabels }: Scan): boolean {
    // A feature may know a name by what another page shares.
    const mayBeShared = () => maybeLabels.length > 0 && this.scans.some(({ shared }) => shared)
    return needsSite || maybeLabels.some((name) => this.hasLabel(decodePercents(name))) || mayBeShared()
  }

  /** The site's index. `ownUrl` stands in for the `pageUrl` option. */
  index(ownUrl?: (path: string) => string): SiteIndex {
    const entries = this.scans.flatMap(({ file, frontMatter, anchors, shared }): [string, IndexedPage][] => {
      const path = this.pathOf(file)
      const url = ownUrl?.(path) ?? this.urlOf(file)
      if (url === undefined || this.isLeftOut(file)) return []
      const title =
        frontMatterText(frontMatter, 'title') ?? anchors.find(({ kind }) => kind === 'heading')?.text
      return [[path, { url, title: title ?? '', anchors, ...(shared && { shared }) }]]
    })
    const index: SiteIndex = { version: 1, folder: basename(this.folder), pages: Object.fromEntries(entries) }
    addBook(this, index, ownUrl)
    return index
  }

  /** A page's URL in the index. A file that its generator does not serve has none. */
  urlOf(file: string): string | undefined {
    const { project } = this
    const { pageUrl } = project.config
    const generator = project.generatorOf(file)
    return generator.site.pages && pageUrl === undefined
      ? generator.urls.indexUrlOf(file)
      : urlOf(pageUrl, this.pathOf(file), project.scan(file).frontMatter)
  }

  private excerptsOf(file: string): Excerpt[] {
    if (!this.included) {
      this.included = new Map()
      for (const excerpt of this.given.flatMap((page) => this.project.scan(page).included)) {
        const excerpts = this.included.get(excerpt.file) ?? []
        excerpts.push(excerpt)
        this.included.set(excerpt.file, excerpts)
      }
    }
    return this.included.get(file) ?? []
  }

  private hasLabel(name: string): boolean {
    this.labels ??= new Set(
      this.scans.flatMap(({ anchors }) =>
        anchors.flatMap(({ id, label, custom }) => label ?? (custom ? normalizeName(id) : [])),
      ),
    )
    return this.labels.has(normalizeName(name))
  }
}

/**
 * The sites of the pages that some paths mean. Each generator's make one, and so do those in `linkRoot`.
 * The others belong to the folder that holds all the paths or, when only files are named, to `home`.
 */
export function sitesOf(project: Project, paths: readonly string[], home?: string): Site[] {
  const missing = project.linkRoots.find((folder) => !isFolder(folder))
  if (missing) throw new InputError(`There is no folder ${missing} for links that start with "/".`)
  const all = project.findBuilt(paths).files
  const generators = new Set(all.map((file) => project.generatorOf(file)).filter(({ site }) => site.pages))
  const files = all.filter((file) => !generators.has(project.generatorOf(file)))
  const [linkRoot] = project.linkRoots
  const isRooted = (file: string) => linkRoot !== undefined && isInside(linkRoot, file)
  const isHome = home !== undefined && paths.every((path) => isInside(home, path) && !isFolder(path))
  const others = files.filter((file) => !isRooted(file))
  const sites = [new Site(project, isHome ? home : commonFolder(paths), others)]
  if (linkRoot !== undefined) sites.push(new Site(project, linkRoot, files.filter(isRooted)))
  for (const generator of generators) {
    const given = all.filter((file) => project.generatorOf(file) === generator)
    const { pageFolders, scopeOf } = generator.site
    for (const scope of new Set(given.map((file) => scopeOf?.(file)))) {
      const own = given.filter((file) => scopeOf?.(file) === scope)
      const folder = scope?.folder ?? commonFolder([...pageFolders.filter(isFolder), ...given])
      sites.push(new Site(project, folder, own, false, generator))
    }
  }
  return sites.filter(({ given }) => given.length > 0)
}
