// Which of a site's files Jekyll renders, copies or leaves out.
import { join, posix } from 'node:path'
import type { Served, ServedPage, SiteContext } from '#site/public'
import { type Fields, fieldsIn, stringsIn, textIn } from '../shared/fields.js'
import { escapeRegExp, isPage, isRecord } from '../shared/tools.js'
import type { JekyllConfig } from './config.js'
import { type Document, dayOf, POST_NAME, urlOf } from './permalinks.js'

const ALWAYS_EXCLUDED = [
  'gemfiles',
  'Gemfile',
  'node_modules',
  'vendor/bundle/',
  'vendor/cache/',
  'vendor/gems/',
  'vendor/ruby/',
]
/** The files that jekyll-optional-front-matter leaves alone at the top. */
const PROJECT_FILE =
  /^(?:readme|licen[sc]e|copying|code_of_conduct|contributing|issue_template|pull_request_template)\.\w+$/i
/** The files that are looked at for front matter. */
const TEXT_FILE = /\.(?:md|markdown|x?html?|s[ac]ss|coffee|css|js|json|xml|txt)$/i

/** Whether a path starts with one of some patterns, in which `*` stands for anything. */
function startsWithAny(patterns: readonly string[]): (path: string) => boolean {
  const sources = patterns.map(
    (each) =>
      each
        .replace(/^\.?\//, '')
        .split('*')
        .map(escapeRegExp)
        .join('.*') + (each.includes('*') ? '(?:/|$)' : ''),
  )
  const pattern = new RegExp(`^(?:${sources.join('|')})`)
  return (path) => sources.length > 0 && pattern.test(path)
}

/** The built site. */
export class SiteFiles {
  readonly pages: ServedPage[] = []
  readonly others: Map<string, Served> = new Map()
  /** The URL of each file that is published, by its path as `link` takes it. */
  readonly published: Map<string, { file: string; url: string }> = new Map()
  readonly leftOut: Map<string, string> = new Map()
  /** Whether some URL has a placeholder that cannot be filled. */
  isPartial = false
  private readonly redirects: [from: string, to: string][] = []
  private readonly isExcluded: (path: string) => boolean
  private readonly isIncluded: (path: string) => boolean
  private readonly collections: Fields
  private readonly collectionsFolder: string

  constructor(
    private readonly config: JekyllConfig,
    private readonly context: SiteContext,
  ) {
    const { fields, source, base, plugins } = config
    this.isExcluded = startsWithAny([...stringsIn(fields, 'exclude').filter(Boolean), ...ALWAYS_EXCLUDED])
    this.isIncluded = startsWithAny(stringsIn(fields, 'include').filter(Boolean))
    const listed = Object.fromEntries(stringsIn(fields, 'collections').map((name) => [name, {}]))
    this.collections = { ...listed, ...fieldsIn(fields, 'collections') }
    this.collectionsFolder = posix.join(textIn(fields, 'collections_dir') ?? '', './').replace(/^\.\/$/, '')
    const paths = context.filesIn(source)
    const indexes = new Set(
      paths.filter((path) => /(?:^|\/)index\.(?:md|markdown|x?html?)$/i.test(path)).map(posix.dirname),
    )
    for (const path of paths) this.add(path, indexes.has(posix.dirname(path)))
    for (const [from, to] of this.redirects) this.serve(outputOf(from), { kind: 'redirect', to })
    if (plugins.has('jekyll-feed'))
      this.serve(posix.join(base, textIn(fieldsIn(fields, 'feed'), 'path') ?? 'feed.xml'))
    if (plugins.has('jekyll-sitemap'))
      for (const name of ['sitemap.xml', 'robots.txt']) this.serve(base + name)
  }

  private serve(url: string, served: Served = { kind: 'generated' }): void {
    if (!this.others.has(url)) this.others.set(url, served)
  }

  private add(fromSource: string, hasIndex: boolean): void {
    const { fields: site, source, base, plugins } = this.config
    const file = join(source, fromSource)
    const inner = fromSource.startsWith(this.collectionsFolder)
      ? fromSource.slice(this.collectionsFolder.length)
      : ''
    const [, above = '', post] = /^((?:[^_.][^/]*\/)*)_posts\/(.+)/.exec(inner) ?? []
    const [, label = '', member] = /^_([^/]+)\/(.+)/.exec(inner) ?? []
    const collection = post ? 'posts' : Object.hasOwn(this.collections, label) ? label : undefined
    const path = post ?? (collection && member) ?? fromSource
    const isHidden = (name: string) => /^[_.#~]|~$/.test(name) && !this.isIncluded(name)
    if (!this.isIncluded(fromSource) && (this.isExcluded(fromSource) || path.split('/').some(isHidden)))
      return

    const hasFrontMatter = TEXT_FILE.test(path) && /^---[ \t]*\r?\n/.test(this.context.read(file) ?? '')
    const isBare = !collection && !hasFrontMatter && isPage(path)
    const isIndex =
      isBare && !hasIndex && plugins.has('jekyll-readme-index') && /(?:^|\/)readme\.\w+$/i.test(path)
    const isOptional =
      isBare &&
      plugins.has('jekyll-optional-front-matter') &&
      (!PROJECT_FILE.test(path) || this.isIncluded(path))
    const name = collection ? inner : fromSource
    const fields = {
      ...this.defaultsFor(name, collection ?? 'pages'),
      ...(isIndex && { permalink: `${posix.dirname(`/${path}`)}/` }),
      ...(hasFrontMatter && this.context.frontMatter(file)),
    }
    const document = { path, fields, collection, folders: above.split('/').filter(Boolean) }
    const isRendered = post !== undefined || hasFrontMatter || isIndex || isOptional
    const whyNot = this.whyNotBuilt(document)
    if (whyNot) {
      if (isRendered) this.leftOut.set(file, whyNot)
      return
    }
    const copied = collection
      ? urlOf({ path, collection, fields: {} }, site).replace(/(?:\/|\.\w+)?$/, posix.extname(path))
      : `/${path}`
    const url = base + (isRendered ? urlOf(document, site) : copied).slice(1)
    this.published.set(name, { file, url })
    // Markdown without front matter is copied even where a plugin renders it too.
    if (!isRendered || isBare) this.serve(base + copied.slice(1), { kind: 'file', file })
    if (!isRendered) return
    if (/:[a-z]/.test(url)) this.isPartial = true
    const redirects = plugins.has('jekyll-redirect-from')
    const within = (to: string) => (to.startsWith('/') ? base + to.slice(1) : to)
    const [target] = redirects ? stringsIn(fields, 'redirect_to') : []
    for (const from of redirects ? stringsIn(fields, 'redirect_from') : [])
      this.redirects.push([posix.join(base, from), url])
    if (target !== undefined) {
      this.redirects.push([url, within(target)])
      this.leftOut.set(file, 'it redirects to another page')
    } else if (isPage(path)) this.pages.push({ file, url, output: outputOf(url) })
    else this.serve(outputOf(url))
  }

  private whyNotBuilt(document: Document): string | undefined {
    const { collection, fields, path } = document
    const site = this.config.fields
    if (fields.published === false && site.unpublished !== true) return 'it is not published'
    if (collection === undefined) return undefined
    if (collection === 'posts' && !POST_NAME.test(posix.basename(path)))
      return "a post's name must start with a date"
    if (collection !== 'posts' && fieldsIn(this.collections, collection).output !== true)
      return 'its collection has no output'
    const isFuture = Date.parse(dayOf(document, site) ?? '') > Date.now()
    return isFuture && (site.future ?? this.config.isOnGitHub) !== true
      ? 'its date is in the future'
      : undefined
  }

  /** A scope with a longer path wins, and then one with a type. */
  private defaultsFor(path: string, type: string): Fields {
    const sets = [this.config.fields.defaults]
      .flat()
      .filter(isRecord)
      .map((set) => ({ scope: fieldsIn(set, 'scope'), values: fieldsIn(set, 'values') }))
      .map(({ scope, values }) => ({
        start: textIn(scope, 'path') ?? '',
        only: textIn(scope, 'type'),
        values,
      }))
      .filter(
        ({ start, only = type }) =>
          only === type && startsWithAny([start.replace(this.collectionsFolder, '')])(path),
      )
      .sort((a, b) => a.start.length - b.start.length || Number(!!a.only) - Number(!!b.only))
    return Object.assign({}, ...sets.map(({ values }) => values))
  }
}

function outputOf(url: string): string {
  return url.endsWith('/') ? `${url}index.html` : /\.[a-z]\w*$/i.test(url) ? url : `${url}.html`
}
