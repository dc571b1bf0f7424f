// Where Hugo publishes each page, and all else that its build has.
import { posix } from 'node:path'
import type { Served, ServedPage } from '#site/public'
import { fieldsIn, stringsIn, textIn } from '../shared/fields.js'
import { isPage, isRecord } from '../shared/tools.js'
import type { HugoConfig, Language } from './config.js'
import { type Content, dateOf, type HugoPage, keyOf } from './content.js'

const GENERATED: Served = { kind: 'generated' }
const TAXONOMIES = { tag: 'tags', category: 'categories' }
const TOKEN = /:(\w+)(?:\[([^\]]*)\])?/g

/** Hugo's `urlize`. */
function urlize(text: string, { fields }: Language): string {
  const plain =
    fields.removepathaccents === true
      ? text
          .normalize('NFD')
          .replace(/\p{Mn}/gu, '')
          .normalize()
      : text
  const safe = plain
    .replace(/[^\p{L}\p{Nd}\p{M}\s./\\_#+~@-]/gu, '')
    .trim()
    .replace(/-?\s+-?/g, (gap) => (gap.startsWith('-') && gap.endsWith('-') ? '--' : '-'))
  return fields.disablepathtolower === true ? safe : safe.toLowerCase()
}

const outputOf = (url: string) => (/\.\w+$/.test(url) ? url : url.replace(/\/?$/, '/index.html'))
/** The folder in which a page's resources and further formats are published. */
const folderOf = (url: string) => url.replace(/(?:\/index)?\.html$|\/?$/, '/').replace(/\/\/$/, '/')

/** The built site. */
export class Urls {
  readonly pages: ServedPage[] = []
  readonly others: Map<string, Served> = new Map()
  /** The published files of bundles, by their keys in the tree. */
  readonly resources: Map<string, string> = new Map()
  readonly assets: Map<string, string>
  /** The URLs of the lists that taxonomies make. */
  readonly terms: Set<string> = new Set()
  /** Whether some page's URL has a part that cannot be worked out. */
  isPartial = false
  private readonly urls = new Map<HugoPage, string>()
  private readonly folders = new Set<string>()

  constructor(
    private readonly config: HugoConfig,
    private readonly content: Content,
  ) {
    const { base, fields, languages } = config
    this.assets = new Map([...config.filesIn('assets')].map(({ path, file }) => [path, file]))
    const built = content.pages.filter((page) => !page.whyNotBuilt)
    for (const page of built) this.publish(page)
    for (const language of languages) this.addTaxonomies(language, built)
    for (const { file, path, language } of content.resources) {
      const [owner] = [language, ...languages]
        .flatMap((each) => content.around(posix.dirname(path), each).slice(0, 1))
        .sort((a, b) => b.path.length - a.path.length)
      if (!owner || (owner.whyNotBuilt && !owner.whyNotBuilt.includes('build options'))) continue
      const url = folderOf(this.urlOf(owner)) + path.slice(owner.path.length).replace(/^\//, '')
      this.add(url, { kind: 'file', file })
      this.resources.set(keyOf(path), file)
    }
    for (const { path, file } of config.filesIn('static')) this.add(base + path, { kind: 'file', file })
    for (const page of built) this.addAliases(page)
    for (const { top } of languages) for (const name of ['sitemap.xml', '404.html']) this.add(top + name)
    this.add(`${base}sitemap.xml`)
    if (fields.enablerobotstxt === true) this.add(`${base}robots.txt`)
    const [{ top, code }] = languages
    if (top !== base || languages.length > 1)
      this.add(outputOf(top === base ? base + code : base), { kind: 'redirect', to: top })
  }

  /** The URL of a page, be it built or not. */
  urlOf(page: HugoPage): string {
    const url = this.urls.get(page) ?? this.workOut(page).replace(/\/{2,}/g, '/')
    this.urls.set(page, url)
    return url
  }

  /** Why templates may publish something at a URL. */
  mayServe(url: string): string | undefined {
    const { base, languages, fields, missing } = this.config
    const [folder, name] = [url.replace(/[^/]*$/, ''), posix.basename(url)]
    if (this.folders.has(url.replace(/page\/\d+\/?$/, '')) && !this.folders.has(url))
      return 'a template decides how many pages a list has'
    if (this.assets.has(url.slice(base.length))) return 'an asset is published only if a template uses it'
    const formats = Object.values(fieldsIn(fields, 'outputformats')).filter(isRecord)
    const isFormat = (stem: string) => stem === 'index' || formats.some(({ basename }) => basename === stem)
    if (/\.(?!html$)/.test(name) && this.folders.has(folder) && isFormat(name.replace(/\..*/, '')))
      return 'it may be another output format of a page'
    if (
      this.content.adapted.some((path) =>
        languages.some(({ top }) => url.startsWith(top + keyOf(path).slice(1))),
      )
    )
      return 'a content adapter makes pages there'
    if (missing.length > 0 && /\.(?!html$|md$)\w+$/.test(name))
      return 'a module that is not here may have that file'
    return this.isPartial ? 'a pattern in permalinks cannot be worked out' : undefined
  }

  private add(url: string, served: Served = GENERATED): void {
    if (!this.others.has(url)) this.others.set(url, served)
  }

  private publish(page: HugoPage): void {
    const url = this.urlOf(page)
    this.folders.add(folderOf(url))
    if (page.file !== undefined && isPage(page.file))
      this.pages.push({ file: page.file, url, output: outputOf(url) })
    else this.add(outputOf(url))
  }

  private addTaxonomies(language: Language, pages: readonly HugoPage[]): void {
    if (stringsIn(language.fields, 'disablekinds').some((kind) => /^term$/i.test(kind))) return
    for (const plural of pluralsOf(language)) {
      const terms = pages
        .filter((page) => page.language === language)
        .flatMap(({ fields }) => [fields[plural] ?? fieldsIn(fields, 'params')[plural] ?? []].flat())
      for (const title of new Set(['', ...terms.map(String)])) {
        const path = posix.join('/', plural, title)
        if (this.content.at(path, language)) continue
        const list: HugoPage = { path, kind: 'section', language, fields: { title } }
        this.publish(list)
        this.terms.add(this.urlOf(list))
      }
    }
  }

  private addAliases(page: HugoPage): void {
    if (this.config.fields.disablealiases === true) return
    const to = this.urlOf(page)
    for (const alias of stringsIn(page.fields, 'aliases')) {
      // Older releases count from the site's top, and newer ones from the language's.
      const starts = alias.startsWith('/') ? [page.language.top, this.config.base] : [`${folderOf(to)}..`]
      for (const url of starts.map((start) => posix.join(start, alias)))
        this.add(url.endsWith('.html') ? url : posix.join(url, 'index.html'), { kind: 'redirect', to })
    }
  }

  private workOut(page: HugoPage): string {
    const { path, kind, fields, language } = page
    if (path === '/') return language.top
    const own = textIn(fields, 'url')
    if (own) {
      const url = (own.startsWith('/') ? this.config.base : language.top) + this.expand(own, page)
      return url.includes('.', this.config.base.length) ? url : `${url}/`
    }
    const [, section = '', ...rest] = path.split('/')
    const isTaxonomy = pluralsOf(language).includes(keyOf(section))
    const patternKind = isTaxonomy ? (rest.length > 0 ? 'term' : 'taxonomy') : kind.replace('bundle', 'page')
    const permalinks = fieldsIn(language.fields, 'permalinks')
    const key = kind !== 'section' && rest.length === 0 ? '/' : keyOf(section)
    const pattern =
      textIn(fieldsIn(permalinks, patternKind), key) ??
      (/page|term/.test(patternKind) ? textIn(permalinks, key) : undefined)
    if (Array.isArray(language.fields.permalinks)) this.isPartial = true
    const slug = kind === 'section' ? undefined : slugOf(page)
    const usual = slug ? posix.join(posix.dirname(path), slug) : path
    const url =
      language.top + urlize(pattern ? this.expand(pattern, page) : usual, language).replace(/\/$/, '')
    const isUgly =
      language.fields.uglyurls === true || fieldsIn(language.fields, 'uglyurls')[keyOf(section)] === true
    if (!isUgly) return `${url}/`
    return /section|taxonomy/.test(patternKind) ? `${url}/index.html` : `${url}.html`
  }

  private expand(pattern: string, page: HugoPage): string {
    if (!pattern.includes(':')) return pattern
    const { path, kind, fields, language } = page
    const [year = '0001', month = '01', day = '01'] = dateOf(page, 'date')?.slice(0, 10).split('-') ?? []
    const [name, title, slug] = [posix.basename(path), String(fields.title ?? ''), slugOf(page)]
    const sections = keyOf(
      this.content.around(path, language).find((each) => each.kind === 'section')?.path ?? '',
    )
    const filename = kind === 'section' ? '' : name
    const values: Record<string, string> = {
      ...{ year, month, day, title, filename, 2006: year, '06': year.slice(2), '01': month, '02': day },
      section: sections.split('/')[1] ?? '',
      sections: sections.slice(1),
      slug: slug || title,
      slugorfilename: slug || filename,
      contentbasename: name,
      slugorcontentbasename: slug || name,
    }
    return pattern.replace(TOKEN, (_, token: string, range: string | undefined) => {
      if (!Object.hasOwn(values, token)) this.isPartial = true
      const value = urlize(String(values[token] ?? token), language)
      if (range === undefined) return value
      const parts = value.split('/')
      const [from, to] = range
        .split(':')
        .map((end) => (end === 'last' ? parts.length - 1 : end ? Number(end) : undefined))
      return parts.slice(from, range.includes(':') ? to : (from ?? 0) + 1).join('/')
    })
  }
}

function pluralsOf({ fields }: Language): string[] {
  return Object.values('taxonomies' in fields ? fieldsIn(fields, 'taxonomies') : TAXONOMIES).map(String)
}

/** Where a date is taken from a file's name, the rest of the name is the slug. */
function slugOf({ fields, language, path }: HugoPage): string | undefined {
  const isDated = stringsIn(fieldsIn(language.fields, 'frontmatter'), 'date').includes(':filename')
  const slug = fields.slug ?? (isDated ? /\/\d{4}-\d\d-\d\d[-_ ]*([^/]+)$/.exec(path)?.[1] : undefined)
  return slug === undefined ? undefined : String(slug).replace(/^-+|-+$/g, '')
}
