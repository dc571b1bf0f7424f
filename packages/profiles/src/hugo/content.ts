// Hugo's tree of pages: which files are pages, and how `ref` finds one.
import { posix } from 'node:path'
import type { SiteContext } from '#site/public'
import { type Fields, fieldsIn, stringsIn, textIn } from '../shared/fields.js'
import { globMatcher } from '../shared/tools.js'
import { type HugoConfig, type Language, lowerKeys, mappingsIn } from './config.js'

/** A page of one language. */
export interface HugoPage {
  language: Language
  /** Its path in the tree, as it is spelled on disk: `/docs/FAQ` for `docs/FAQ.md` and for `docs/FAQ/index.md`. */
  path: string
  /** A `bundle` is an `index.md`, and a `section` an `_index.md` or a list that Hugo makes without one. */
  kind: 'page' | 'bundle' | 'section'
  file?: string
  /** Its front matter, over what cascades down to it. */
  fields: Fields
  whyNotBuilt?: string | undefined
}

/** A file among the content that is no page. */
export interface Resource {
  file: string
  path: string
  language: Language
}

const CONTENT_FILE = /\.(?:md|markdown|mdown|html?|adoc|asciidoc|ad|org|rst|pandoc|pdc)$/i
const IGNORED_NAME = /(?:^|\/)[.#]|~$/

/** The key under which Hugo knows a path. */
export const keyOf = (path: string): string => path.toLowerCase().replaceAll(' ', '-')

/** A path and each folder above it. */
const pathsUp = (path: string): string[] => (path === '/' ? [path] : [path, ...pathsUp(posix.dirname(path))])

/** The content of a site, in all its languages. */
export class Content {
  readonly pages: HugoPage[] = []
  readonly resources: Resource[] = []
  /** The folders in which a content adapter makes pages. */
  readonly adapted: string[] = []
  private readonly byKey = new Map<string, HugoPage>()

  constructor(
    private readonly config: HugoConfig,
    context: SiteContext,
  ) {
    const ignored = stringsIn(config.fields, 'ignorefiles').flatMap(patternOf)
    const files = [...config.filesIn('content')]
      .filter(({ path, file }) => !IGNORED_NAME.test(path) && !ignored.some((each) => each.test(file)))
      .map(({ path, file, language }) => ({ file, ...this.parse(`/${path}`, language) }))
    const bundles = new Set(files.filter(({ kind }) => kind === 'bundle').map(({ path }) => path))
    for (const { file, kind, path, language } of files) {
      const isInBundle = pathsUp(path).some(
        (each) => bundles.has(each) && each !== '/' && (each !== path || kind === 'section'),
      )
      if (path.endsWith('/_content.gotmpl')) this.adapted.push(posix.dirname(path))
      else if (!kind) this.resources.push({ file, path, language })
      else if (!isInBundle)
        this.add({ file, kind, path, language, fields: lowerKeys(context.frontMatter(file)) })
    }
    for (const { path, language } of [...this.pages])
      this.add({ path: pathsUp(path).at(-2) ?? '/', kind: 'section', language, fields: {} })
    for (const language of config.languages) this.add({ path: '/', kind: 'section', language, fields: {} })
    for (const page of this.pages) page.fields = { ...this.cascadeTo(page), ...page.fields }
    for (const page of this.pages) page.whyNotBuilt = this.whyNotBuilt(page)
  }

  /** The page at a path of the tree. */
  at(path: string, { code }: Language): HugoPage | undefined {
    return this.byKey.get(code + keyOf(path))
  }

  /** The sections and the bundle that a path is in or is, the nearest first. */
  around(path: string, language: Language): HugoPage[] {
    return pathsUp(path)
      .flatMap((each) => this.at(each, language) ?? [])
      .filter(({ kind }) => kind !== 'page')
  }

  /** The pages that a reference may mean: beside `from`, from the top, or with `byName` anywhere. */
  find(ref: string, from: HugoPage, byName: boolean): HugoPage[] {
    const bare = ref.replace(/(?<=.)\/+$/, '')
    const hasExtension = /\.[^./]+$/.test(bare)
    const named = hasExtension ? bare : `${bare}.md`
    const own = from.kind === 'page' ? posix.dirname(from.path) : from.path
    const countsFromOwn = from.kind === 'section' || (hasExtension && bare.startsWith('../'))
    const beside = [countsFromOwn ? own : posix.dirname(from.path), ...(hasExtension ? [own] : [])]
    const folders = bare.startsWith('/') ? ['/'] : bare.startsWith('.') ? beside : [...beside, '/']
    const names = /^\/?$/.test(bare)
      ? ['_index.md']
      : bare.endsWith('/index')
        ? [`${bare}/index.md`, named]
        : [named]
    for (const name of names)
      for (const folder of folders) {
        const page = this.at(this.parse(posix.join(folder, name), undefined).path, from.language)
        if (page) return [page]
      }
    if (!byName || /^\.|\//.test(bare)) return []
    const end = keyOf(this.parse(`/${named}`, undefined).path)
    return this.pages.filter(
      ({ path, language, whyNotBuilt }) =>
        language === from.language && !whyNotBuilt && keyOf(path).endsWith(end),
    )
  }

  /** What a file's name says: `a/index.de.md` is the German bundle `a`. */
  private parse(
    name: string,
    mounted: string | undefined,
  ): Omit<Resource, 'file'> & { kind?: HugoPage['kind'] } {
    const { languages } = this.config
    const suffix = /\.([^./]+)\.[^./]+$/.exec(name)?.[1]?.toLowerCase()
    const [bySuffix, byMount] = [suffix, mounted].map((each) => languages.find(({ code }) => code === each))
    const language = bySuffix ?? byMount ?? languages[0]
    if (!CONTENT_FILE.test(name)) return { path: name, language }
    const path = name.replace(bySuffix ? /(?:\.[^.]+){2}$/ : /\.[^.]+$/, '')
    const stem = posix.basename(path).toLowerCase()
    if (stem !== 'index' && stem !== '_index') return { path, language, kind: 'page' }
    return { path: posix.dirname(path), language, kind: stem === 'index' ? 'bundle' : 'section' }
  }

  private add(page: HugoPage): void {
    if (this.at(page.path, page.language)) return
    this.byKey.set(page.language.code + keyOf(page.path), page)
    this.pages.push(page)
  }

  private cascadeTo({ path, language, kind }: HugoPage): Fields {
    const givers = [language, ...this.around(path, language).reverse()]
    const fitting = givers
      .flatMap(({ fields }) => mappingsIn(fields, 'cascade').reverse())
      .filter((cascade) => {
        const target = { ...fieldsIn(cascade, '_target'), ...fieldsIn(cascade, 'target') }
        const actual = {
          path: keyOf(path).slice(1),
          kind: path === '/' ? 'home' : kind.replace('bundle', 'page'),
          lang: language.code,
          environment: 'production',
        }
        return Object.entries(actual).every(([key, value]) => {
          const pattern = textIn(target, key)?.replace(/(?<=[{,])\//g, '')
          return pattern === undefined || globMatcher(pattern)(value)
        })
      })
    return Object.assign({}, ...fitting)
  }

  private whyNotBuilt(page: HugoPage): string | undefined {
    const { fields, language } = page
    const site = language.fields
    if (site.disabled === true || stringsIn(site, 'disablelanguages').includes(language.code))
      return 'its language is disabled'
    const { render } = { ...fieldsIn(fields, '_build'), ...fieldsIn(fields, 'build') }
    if (fields.headless === true || /^(?:never|link|false)$/.test(String(render)))
      return 'its build options say not to render it'
    if (isTrue(fields.draft) && site.builddrafts !== true) return 'it is a draft'
    const time = (kind: keyof typeof DATE_KEYS) => Date.parse(dateOf(page, kind) ?? '')
    if (time('publishdate') > Date.now() && site.buildfuture !== true) return 'its date is in the future'
    if (time('expirydate') < Date.now() && site.buildexpired !== true) return 'it has expired'
    return undefined
  }
}

const isTrue = (value: unknown) => value === true || value === 'true'

const DATE_KEYS = {
  date: ['date', 'publishdate', 'pubdate', 'published', 'lastmod', 'modified'],
  publishdate: ['publishdate', 'pubdate', 'published', 'date'],
  expirydate: ['expirydate', 'unpublishdate'],
}

/** One of a page's dates, as it is written, from the first of the places that the config names. */
export function dateOf(
  { fields, language, path }: HugoPage,
  kind: keyof typeof DATE_KEYS,
): string | undefined {
  const named = stringsIn(fieldsIn(language.fields, 'frontmatter'), kind)
  return (named.length > 0 ? named : [':default'])
    .flatMap((key) => (key === ':default' ? DATE_KEYS[kind] : key.toLowerCase()))
    .map((key) => (key === ':filename' ? posix.basename(path).slice(0, 10) : fields[key]))
    .map((value) => (value instanceof Date ? value.toISOString() : String(value)))
    .find((text) => /^\d{4}-\d\d-\d\d/.test(text))
}

/** Go's regular expressions are nearly JavaScript's. */
function patternOf(source: string): RegExp[] {
  try {
    return [new RegExp(source)]
  } catch {
    return []
  }
}
