// A Sphinx or MyST project in a generator. Its pages are read as `markmoor render` reads them, and not by the
// generator's parser, which would take their braces, colons and raw HTML for its own.
import { existsSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { extname, join, posix } from 'node:path'
import { type Config, decodePercents } from '#core'
import { type Entry, Output, type RenderedPage, RenderedSite, redirectPage } from '#preview'
import { BUILT_IN } from '#profiles'
import { encodePath, inventoryOf, isPage, Project } from '#site'
import { gapsOf } from './gaps.js'
import type { MessageLog } from './message-log.js'

/** What only the generator knows. */
export interface Hosting {
  /** The folder with `conf.py`, `myst.yml` or `_toc.yml`. */
  folder: string
  /** With a `/` at each end. */
  base: string
  /** Whether the site has a front page beside the project's pages. */
  hasFrontPage: boolean
  /** A page's address after the base. `name` is its path without the extension. */
  urlOf(name: string): string
}

/** A page, an address or a caption in the sidebar. */
export interface SidebarItem {
  text: string
  /** A page's path without the extension. */
  name?: string | undefined
  url?: string | undefined
  children: SidebarItem[]
}

/** A step of a dev server. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void

const FRONT_PAGE = 'index.html'
/** The types that a browser does not tell by itself. */
const TYPES: Record<string, string> = { '.css': 'text/css', '.html': 'text/html', '.svg': 'image/svg+xml' }

/** A project as it is on the disk now. After an edit, make another. */
export class SphinxSite {
  /** The file of each Markdown page, by its name. */
  readonly files: Map<string, string>
  /** The name of the page from which the toctrees start. */
  readonly root: string | undefined
  /** The addresses of the stylesheets that every page needs. */
  readonly stylesheets: string[]
  private readonly rendered: RenderedSite
  private readonly output: Output
  private readonly pages = new Map<string, RenderedPage>()

  constructor(
    config: Config,
    private readonly hosting: Hosting,
    private readonly log: MessageLog,
  ) {
    const { folder, base } = hosting
    const configFiles = BUILT_IN.generators.find(({ name }) => name === 'sphinx')?.configFiles ?? []
    if (!configFiles.some((name) => existsSync(join(folder, name))))
      throw new Error(`markmoor: ${folder} has none of ${configFiles.join(', ')}.`)
    const project = new Project({ ...config, profile: 'sphinx' }, BUILT_IN, undefined, 'render')
    const { files } = project.generatorOf(join(folder, 'index.md')).urls
    this.rendered = new RenderedSite(project, folder, files)
    const { site, index, navigation, messages } = this.rendered
    this.files = new Map(files.map((file) => [nameOf(site.pathOf(file)), file]))
    this.root = navigation && nameOf(navigation.root)
    log.report(folder, messages)

    this.output = new Output(site)
    this.stylesheets = [this.output.stylesheet(), this.output.mathStylesheet()].map((path) => base + path)
    for (const name of this.files.keys()) this.redirect(`${name}.html`, name)
    if (this.root && !hosting.hasFrontPage && !this.files.has('index')) this.redirect(FRONT_PAGE, this.root)
    this.output.add('objects.inv', () => {
      const served = Object.entries(index.pages).filter(([path]) => isPage(path))
      const pages = served.map(([path, page]) => [path, { ...page, url: this.urlOf(nameOf(path)) }])
      return inventoryOf({ ...index, pages: Object.fromEntries(pages) }, project, folder)
    })
  }

  /** The files of the pages that have been asked for. */
  get shown(): string[] {
    return [...this.pages.keys()]
  }

  /** The root page, and then its toctrees. */
  get sidebar(): SidebarItem[] {
    const itemsOf = (entries: readonly Entry[]): SidebarItem[] =>
      entries.flatMap(({ text, path, url, children }) =>
        path !== undefined && !isPage(path)
          ? itemsOf(children)
          : { text, name: path && nameOf(path), url, children: itemsOf(children) },
      )
    const { navigation } = this.rendered
    if (!navigation) return []
    const lists = navigation.groups.flatMap(({ caption, entries }) => {
      const children = itemsOf(entries)
      return caption && children.length > 0 ? { text: caption, children } : children
    })
    return [...itemsOf([{ text: navigation.title, path: navigation.root, children: [] }]), ...lists]
  }

  /** A page's HTML. The first call logs its faults. */
  page(file: string): RenderedPage {
    const known = this.pages.get(file)
    if (known) return known
    const { base } = this.hosting
    const page = this.rendered.render(file, {
      ofPage: (path) => base + this.urlOf(nameOf(path)),
      ofFile: (other) => {
        const copy = this.output.copy(other)
        return copy && base + encodePath(copy)
      },
    })
    this.pages.set(file, page)
    this.log.report(file, page.messages)
    return page
  }

  /** Ends a build: adds our files to the generator's, and lists what could not be rendered. */
  finish(built: string, warn: (text: string) => void): void {
    const doubts = [...this.files.values()].flatMap((file) => this.page(file).doubts)
    const [failure] = this.output.writeTo(built, existsSync)
    if (failure) throw new Error(`markmoor: ${failure.file}: ${failure.message}`)
    const all = Object.keys(this.rendered.index.pages).map((path) => join(this.hosting.folder, path))
    const gaps = gapsOf(all, doubts)
    if (gaps) warn(gaps)
    this.log.failIfAsked()
  }

  /** Serves, in a dev server, the files that a build would be given. */
  serve({ url = '' }: IncomingMessage, response: ServerResponse, next: () => void): void {
    const { base } = this.hosting
    const written = decodePercents(url.replace(/\?.*/, ''))
    // Astro has taken the base off already.
    const path = written.slice(written.startsWith(base) ? base.length : 1) || FRONT_PAGE
    // With a query, Vite asks for a module.
    const content = url.includes('?') ? undefined : this.output.read(path)
    const type = TYPES[extname(path)]
    if (content === undefined) next()
    else response.writeHead(200, type ? { 'content-type': type } : {}).end(content)
  }

  private urlOf(name: string): string {
    return encodePath(this.hosting.urlOf(name))
  }

  /** Leads from the address that Sphinx gave a page to the generator's, if that is another. */
  private redirect(from: string, name: string): void {
    const url = this.hosting.urlOf(name)
    if ([url, `${url}.html`, posix.join(url, FRONT_PAGE)].includes(from)) return
    this.output.add(from, () => redirectPage(this.hosting.base + this.urlOf(name)))
  }
}

function nameOf(path: string): string {
  return path.replace(/\.\w+$/, '')
}
