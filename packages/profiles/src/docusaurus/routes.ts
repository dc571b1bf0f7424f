// Every URL of a built site, in all of its locales.
import { join, posix } from 'node:path'
import type { Served, ServedPage, SiteContext } from '#site/public'
import { isPage } from '../shared/tools.js'
import type { Collection } from './collections.js'
import { generatedBy } from './generated.js'
import { redirectsOf } from './redirects.js'
import { joinUrl, type Locale, type Settings } from './settings.js'
import { ROUTING_KEYS, slugOf } from './slugs.js'

/** A page, with the collection and locale in which it is built. */
export interface BuiltPage extends ServedPage {
  collection: Collection
  locale: Locale
}

/** The table of a site's URLs. */
export class Routes {
  readonly pages: BuiltPage[] = []
  readonly drafts: Set<string> = new Set()
  private readonly byFile = new Map<string, BuiltPage[]>()
  /** What is no page, by the URL of the file that is built. */
  private readonly others = new Map<string, Served>()
  private readonly lists: string[] = []
  /** The URLs of the folders that have a known page right in them. */
  private readonly folders = new Set<string>()
  private hasAllRedirects = true

  constructor(
    private readonly settings: Settings,
    collections: readonly Collection[],
    private readonly context: SiteContext,
  ) {
    const built = collections
      .filter(({ whyUnbuilt }) => !whyUnbuilt)
      .map((collection) => ({
        collection,
        paths: context.filesIn(collection.folder).filter(collection.takes),
        generated: generatedBy(collection, context),
      }))
    const ofTheme = [
      '/404.html',
      '/sitemap.xml',
      ...(settings.hasSearchPage ? ['/search', '/opensearch.xml'] : []),
    ]
    for (const locale of settings.locales) {
      for (const route of ofTheme) this.addOther(locale, route, { kind: 'generated' })
      const routes = built.flatMap(({ collection, paths, generated }) => {
        const own = paths.flatMap((path) => this.addFile(collection, locale, path) ?? [])
        // A blog without posts has no lists.
        if (own.length === 0) return []
        for (const route of generated.routes) this.addOther(locale, route, { kind: 'generated' })
        this.lists.push(...generated.lists.map((list) => joinUrl(locale.base, list, '/')))
        return [...own, ...generated.routes]
      })
      this.addRedirects(locale, routes)
    }
  }

  /** The pages that are built from a file. */
  pagesOf(file: string): readonly BuiltPage[] {
    return this.byFile.get(file) ?? []
  }

  /** What is at a URL, other than a page. */
  served(url: string): Served | undefined {
    const other = this.others.get(url)
    if (other) return other
    for (const { base } of this.settings.locales) {
      const file = url.startsWith(base) ? this.staticFile(url.slice(base.length)) : undefined
      if (file) return { kind: 'file', file }
    }
    return undefined
  }

  /** The file at a path in one of the static folders. */
  staticFile(path: string): string | undefined {
    return this.settings.staticFolders
      .map((folder) => join(folder, path))
      .find((file) => this.context.isFile(file))
  }

  /** Why a URL at which nothing is known may be served all the same. */
  mayServe(url: string): string | undefined {
    if (this.lists.some((list) => `${url}/`.startsWith(list)))
      return 'Docusaurus makes such pages from tags, authors or sidebars'
    if (!this.hasAllRedirects) return 'the config computes redirects'
    // A plugin's pages stand in a folder of their own, and not among those of the docs.
    const folder = folderOf(url)
    const isAmongPages =
      this.folders.has(folder) && !this.settings.locales.some(({ base }) => base === folder)
    return this.settings.plugins.hasOthers && !isAmongPages ? 'a plugin may make the page' : undefined
  }

  /** A path as the `trailingSlash` setting has it. */
  withSlashRule(path: string, { base }: Locale): string {
    const { trailingSlash } = this.settings
    if (trailingSlash === undefined || path === '/' || path === base) return path
    return path.replace(/\/?$/, trailingSlash ? '/' : '')
  }

  /** Adds the page of a file, and gives its route. */
  private addFile(collection: Collection, locale: Locale, path: string): string | undefined {
    const translated = join(locale.folder, collection.translations, path)
    const file = this.context.isFile(translated) ? translated : join(collection.folder, path)
    const frontMatter = isPage(file) ? this.context.frontMatter(file, ROUTING_KEYS) : {}
    if (frontMatter.draft === true) {
      this.drafts.add(file)
      return undefined
    }
    const route = joinUrl(collection.route, slugOf(collection, path, frontMatter))
    if (!isPage(file)) {
      this.addOther(locale, route, { kind: 'generated' })
      return route
    }
    const url = this.withSlashRule(joinUrl(locale.base, route), locale)
    const known = this.pagesOf(file)
    const page = { file, url, output: this.outputOf(url), isFallback: known.length > 0, collection, locale }
    this.pages.push(page)
    this.byFile.set(file, [...known, page])
    this.folders.add(folderOf(url))
    return route
  }

  private addOther(locale: Locale, route: string, served: Served): void {
    const url = joinUrl(locale.base, route)
    const isFile = /\.(?:xml|json)$|\/404\.html$/.test(url)
    this.others.set(isFile ? url : this.outputOf(this.withSlashRule(url, locale)), served)
  }

  private addRedirects(locale: Locale, routes: readonly string[]): void {
    const { targets, isWhole } = redirectsOf(this.settings.plugins.redirects, routes)
    this.hasAllRedirects &&= isWhole
    for (const [from, target] of targets) {
      const to = target.startsWith('/') ? joinUrl(locale.base, target) : target
      const url = joinUrl(locale.base, from)
      // The plugin writes `a/index.html` whatever `trailingSlash` says.
      const output = url.endsWith('.html') ? url : joinUrl(url, 'index.html')
      if (!this.others.has(output)) this.others.set(output, { kind: 'redirect', to })
    }
  }

  private outputOf(url: string): string {
    if (/\.html?$/i.test(url)) return url
    return this.settings.trailingSlash === false && !url.endsWith('/')
      ? `${url}.html`
      : joinUrl(url, 'index.html')
  }
}

function folderOf(url: string): string {
  return joinUrl(posix.dirname(url), '/')
}
