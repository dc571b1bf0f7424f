// Which files of the docs folder are built, and where each is served.
import { join, posix } from 'node:path'
import type { Served, ServedPage, SiteContext } from '#site/public'
import { fieldsIn, textIn } from '../shared/fields.js'
import { Blog } from './blog.js'
import { type MkDocsConfig, pluginsNamed } from './config.js'
import { exclusionsOf } from './exclusions.js'
import { Locales } from './locales.js'

const MARKDOWN = /\.(?:md|markdown|mdown|mkdn|mkd)$/

/** Whether MkDocs makes a page of a file. */
export function isMarkdown(path: string): boolean {
  return MARKDOWN.test(path)
}

/** A site's files. A path counts from the docs folder, and a URL has the base. */
export class DocsFiles {
  readonly pages: ServedPage[] = []
  readonly blogs: readonly Blog[]
  /** What is served other than pages, by the URL of the file that is written. */
  readonly others: Map<string, Served> = new Map()
  /** Why each file that is not built is left out. */
  readonly leftOut: Map<string, string> = new Map()
  private readonly locales: Locales
  /** For each language, its files by their path without the language. */
  private readonly byLocale = new Map<string | undefined, Map<string, string>>()
  private readonly usesFolders: boolean

  constructor(
    private readonly config: MkDocsConfig,
    private readonly context: SiteContext,
    private readonly docs: string,
    private readonly base: string,
  ) {
    this.usesFolders =
      config.fields.use_directory_urls !== false && pluginsNamed(config, 'offline').length === 0
    this.locales = new Locales(pluginsNamed(config, 'i18n')[0])
    this.blogs = pluginsNamed(config, 'blog').map((settings) => new Blog(settings, context, docs))
    const whyExcluded = exclusionsOf(config)
    for (const source of context.filesIn(docs)) {
      const { locale, path } = this.locales.split(source)
      const reason = whyExcluded(source)
      if (reason) this.leftOut.set(join(docs, source), reason)
      else this.byLocale.set(locale, (this.byLocale.get(locale) ?? new Map()).set(path, source))
    }
    this.addThemeFiles()
    for (const locale of this.locales.built) this.addLocale(locale)
    this.addRedirects()
  }

  /** The files in the other languages than the main one. */
  get translations(): string[] {
    return [...this.byLocale]
      .filter(([locale]) => locale !== undefined && locale !== this.locales.main)
      .flatMap(([, sources]) => [...sources.values()].map((source) => join(this.docs, source)))
  }

  /** The file that a link from a page finds at a path, in the page's language if there is one. */
  find(source: string, page?: ServedPage): string | undefined {
    const { locales } = this
    const isOfPage = (each: string) => page?.url.startsWith(`${this.base}${each}/`)
    const { locale = locales.built.find(isOfPage) ?? locales.main, path } = locales.split(source)
    const found = [locale, undefined, locales.main]
      .map((each) => this.byLocale.get(each)?.get(path))
      .find(Boolean)
    return found && join(this.docs, found)
  }

  /** The path of a file with this name, wherever it is. */
  findByName(name: string): string | undefined {
    return this.context.filesIn(this.docs).find((path) => posix.basename(path) === name)
  }

  private addLocale(locale: string): void {
    const { locales, byLocale } = this
    const isMain = locale === locales.main
    const layers = [...(isMain || locales.fallsBack ? [locales.main, undefined] : []), locale]
    const sources = new Map(layers.flatMap((each) => [...(byLocale.get(each) ?? [])]))
    const top = this.base + locales.prefixOf(locale)
    for (const [path, source] of sources) {
      const file = join(this.docs, source)
      const blog = this.blogs.find((each) => each.holds(path))
      if (!isMarkdown(path)) {
        this.others.set(top + (blog?.assetPath(path) ?? path), { kind: 'file', file })
        continue
      }
      const served = blog ? blog.postPath(path) : path
      if (served === undefined) this.leftOut.set(file, 'it is a draft')
      else if (/(?:^|\/)README\.md$/.test(path) && sources.has(path.replace(/README\.md$/, 'index.md')))
        this.leftOut.set(file, 'the index.md beside it takes its place')
      else
        this.pages.push({
          file,
          url: top + this.routeOf(served),
          isFallback: !isMain && !byLocale.get(locale)?.has(path),
        })
    }
    for (const { folder } of this.blogs) this.others.set(`${top}${folder}index.html`, { kind: 'generated' })
  }

  private addThemeFiles(): void {
    const custom = textIn(fieldsIn(this.config.fields, 'theme'), 'custom_dir')
    const folder = custom === undefined ? undefined : join(this.context.folder, custom)
    for (const path of folder ? this.context.filesIn(folder) : [])
      if (!/\.(?:html|py)$/.test(path))
        this.others.set(this.base + path, { kind: 'file', file: join(folder ?? '', path) })
  }

  private addRedirects(): void {
    const urlOf = (path: string) => this.base + this.routeOf(path)
    for (const settings of pluginsNamed(this.config, 'redirects'))
      for (const [from, to] of Object.entries(fieldsIn(settings, 'redirect_maps'))) {
        const [, path = '', fragment = ''] = /^([^#]*)(.*)/.exec(String(to)) ?? []
        const page = this.pages.find(({ file }) => file === join(this.docs, path))
        const target = /^https?:/i.test(path) ? path : page?.url
        if (target)
          this.others.set(urlOf(from).replace(/\/$/, '/index.html'), {
            kind: 'redirect',
            to: target + fragment,
          })
      }
  }

  private routeOf(path: string): string {
    const stem = path.replace(MARKDOWN, '').replace(/(^|\/)README$/, '$1index')
    return this.usesFolders ? `${stem}/`.replace(/(^|\/)index\/$/, '$1') : `${stem}.html`
  }
}
