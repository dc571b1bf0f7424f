// What Docusaurus does with a link.
import { dirname, extname, join } from 'node:path'
import type { LinkToFollow, Route, ServedPage, SiteContext } from '#site/public'
import { pathFrom } from '../shared/tools.js'
import { SITE_ALIAS } from './id-writing.js'
import type { BuiltPage, Routes } from './routes.js'
import type { Settings } from './settings.js'

/** Follows the links of a site's pages. */
export class Links {
  constructor(
    private readonly settings: Settings,
    private readonly routes: Routes,
    private readonly context: SiteContext,
    private readonly isMdx: (file: string) => boolean,
  ) {}

  follow(link: LinkToFollow, from: ServedPage): Route {
    const { path, syntax, tag, isEmbedded } = link
    const pages = this.routes.pagesOf(from.file)
    const page = pages.find(({ url }) => url === from.url) ?? pages[0]
    if (syntax !== 'markdown') {
      if (path.startsWith('{')) return { kind: 'unchecked', reason: 'an expression gives the address' }
      // A tag in MDX stays as it is written. In CommonMark, `a` becomes Docusaurus' own link.
      if (tag === 'link' || (tag === 'a' && !this.isMdx(link.file))) return this.asUrl(path, page)
      const isComponent = !/^(?:a|img|source|video|audio|iframe|script|embed|track|area)$/.test(tag ?? 'a')
      return isComponent
        ? { kind: 'unchecked', reason: 'a component gets the address' }
        : { kind: 'url', path }
    }
    if (!isEmbedded && /\.mdx?$/i.test(path)) return this.toPage(link, page)
    const mustBeFile = isEmbedded || path.startsWith(SITE_ALIAS)
    const file = this.assetOf(link)
    const mayBeFile = extname(path) !== '' && extname(path) !== '.html'
    return mustBeFile || (mayBeFile && this.context.isFile(file))
      ? { kind: 'file', file }
      : this.asUrl(path, page)
  }

  /** The file that an image or a download is bundled from. */
  private assetOf({ path, file }: LinkToFollow): string {
    const { folder, staticFolders } = this.settings
    if (path.startsWith(SITE_ALIAS)) return join(folder, path.slice(SITE_ALIAS.length))
    if (!path.startsWith('/')) return join(dirname(file), path)
    return this.routes.staticFile(path) ?? join(staticFolders[0] ?? folder, path)
  }

  /** A link to a Markdown file is looked up among the pages of the same plugin and locale. */
  private toPage(link: LinkToFollow, from: BuiltPage | undefined): Route {
    const candidates = this.candidatesOf(link, from)
    const isReached = ({ collection, locale }: BuiltPage) =>
      !from || (collection.options === from.collection.options && locale === from.locale)
    const reached = candidates.find((file) => this.routes.pagesOf(file).some(isReached))
    if (reached) return { kind: 'file', file: reached }
    if (link.path.startsWith('/') && this.routes.staticFile(link.path)) return this.asUrl(link.path, from)

    const existing = candidates.find((file) => this.context.isFile(file))
    if (existing === undefined) {
      const file = (link.path.startsWith('/') && from ? candidates[1] : candidates[0]) as string
      if (from && from.locale !== this.settings.locales[0]) {
        const translations = join(from.locale.folder, from.collection.translations)
        const original = join(from.collection.folder, pathFrom(translations, file))
        if (this.context.isFile(original)) return unresolved(link, 'that page is not translated')
      }
      const mayBeWritten =
        this.settings.plugins.hasOthers && !candidates.some((each) => this.context.isFolder(dirname(each)))
      return mayBeWritten
        ? { kind: 'unchecked', reason: 'a plugin may write the file' }
        : { kind: 'file', file }
    }
    const [page] = this.routes.pagesOf(existing)
    if (page && page.collection.options === from?.collection.options) {
      return unresolved(link, 'a translation takes the place of that file')
    }
    if (page) return unresolved(link, 'that page belongs to another plugin', `Link to ${page.url}.`)
    const why = this.routes.drafts.has(existing) ? 'that page is a draft' : 'that file is no page of the site'
    return unresolved(link, why)
  }

  private candidatesOf({ path, file }: LinkToFollow, from: BuiltPage | undefined): string[] {
    const { folder } = this.settings
    if (path.startsWith(SITE_ALIAS)) return [join(folder, path.slice(SITE_ALIAS.length))]
    const beside = path.startsWith('/') ? [] : [dirname(file)]
    const tops = from ? [join(from.locale.folder, from.collection.translations), from.collection.folder] : []
    return (/^\.\.?\//.test(path) ? beside : [...beside, ...tops, folder]).map((each) => join(each, path))
  }

  /** The theme's link puts the base in front of a path from the top, and applies `trailingSlash`. */
  asUrl(path: string, from: BuiltPage | undefined): Route {
    const locale = from?.locale ?? this.settings.locales[0]
    const lacksBase = path.startsWith('/') && !`${path}/`.startsWith(locale.base)
    const based = lacksBase ? locale.base + path.slice(1) : path
    return { kind: 'url', path: path === '' ? path : this.routes.withSlashRule(based, locale) }
  }
}

function unresolved({ path }: LinkToFollow, why: string, advice?: string): Route {
  const message = `Docusaurus leaves "${path}" as it is written, since ${why}.`
  return { kind: 'broken', message: advice ? `${message} ${advice}` : message }
}
