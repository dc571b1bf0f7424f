import { resolve } from 'node:path'
import { decodePercents, foldSpelling, Suggester } from '#core'
import { encodePath, isInside, pathFrom } from '../files/paths.js'
import type { HostFile } from '../hosts/host-file.js'
import { splitFrontMatter } from '../pages/front-matter.js'
import { urlOf } from '../pages/page-url.js'
import type { GeneratorSite, Served, ServedPage, SiteContext } from '../profile/questions.js'
import { Redirects } from './redirects.js'

/** What a table is made from. */
type Serving = Pick<GeneratorSite, 'base' | 'pageFolders' | 'pages' | 'served' | 'indexUrl'>

/** What a request gets. */
export type Answer = Served | { kind: 'page'; file: string }

/** The built site, as a static server would serve it. */
export class UrlTable {
  private readonly byFile = new Map<string, ServedPage[]>()
  private readonly byOutput = new Map<string, ServedPage>()
  private readonly redirects: Redirects
  private spellings: { byFold: Map<string, string>; suggester: Suggester } | undefined

  constructor(
    private readonly site: Serving,
    context: SiteContext,
    /** The host's rules, which are read only once a URL is not found. */
    private readonly hosts: () => readonly HostFile[] = () => [],
  ) {
    this.redirects = new Redirects(context.config.redirects, site.base)
    const pages = (site.pages?.() ?? []).map((page) => movedByConfig(page, site, context))
    for (const page of pages.toSorted((a, b) => Number(!!a.isFallback) - Number(!!b.isFallback))) {
      const output = page.output ?? (page.url.endsWith('.html') ? page.url : indexOf(page.url))
      this.byFile.set(page.file, [...(this.byFile.get(page.file) ?? []), page])
      if (!this.byOutput.has(output)) this.byOutput.set(output, page)
    }
  }

  /** The files that are served as pages. */
  get files(): string[] {
    return [...this.byFile.keys()]
  }

  /** Where a file is served, if it is a page. */
  pageOf(file: string): ServedPage | undefined {
    return this.site.pages ? this.byFile.get(file)?.[0] : { file, url: this.site.base }
  }

  /** The further URLs of a page, at which it stands in for translations. */
  fallbacksOf(file: string): ServedPage[] {
    return this.byFile.get(file)?.slice(1) ?? []
  }

  /** A page's URL for the index. */
  indexUrlOf(file: string): string | undefined {
    const page = this.byFile.get(file)?.[0]
    return page && (this.site.indexUrl?.(page) ?? encodePath(page.url))
  }

  /** What is served at a URL. */
  at(url: string): Answer | undefined {
    const outputs = url.endsWith('/') ? [indexOf(url)] : [url, `${url}.html`, indexOf(url)]
    for (const output of outputs) {
      const page = this.byOutput.get(output)
      if (page) return { kind: 'page', file: page.file }
    }
    for (const output of outputs) {
      const served = this.site.served?.(output)
      if (served) return served
    }
    const to = this.hosts().reduce((found, host) => found ?? host.targetOf(url), this.redirects.targetOf(url))
    return to === undefined ? undefined : { kind: 'redirect', to }
  }

  /** The URL of a page that a wrong one may have meant. */
  nearest(url: string): string | undefined {
    if (!this.spellings) {
      const urls = [...this.byOutput.values()].map((page) => page.url)
      const byFold = new Map(urls.map((each) => [looseKey(each), each]))
      this.spellings = { byFold, suggester: new Suggester(urls, 1 / 10) }
    }
    return this.spellings.byFold.get(looseKey(url)) ?? this.spellings.suggester.nearest(url)
  }
}

function indexOf(url: string): string {
  return url.replace(/\/?$/, '/index.html')
}

function looseKey(url: string): string {
  return foldSpelling(url.replace(/(?:\/index)?(?:\.html|\.mdx?|\/)$/, ''))
}

/** The `pageUrl` option wins over the profile, for the pages of the main folder. */
function movedByConfig(page: ServedPage, { pageFolders, base }: Serving, context: SiteContext): ServedPage {
  const { pageUrl, linkRoot = [], root = '' } = context.config
  const [main] = [...[linkRoot].flat().map((each) => resolve(root, each)), ...pageFolders]
  if (pageUrl === undefined || main === undefined || page.isFallback || !isInside(main, page.file))
    return page
  const { frontMatter } = splitFrontMatter(context.read(page.file) ?? '')
  const written = urlOf(pageUrl, pathFrom(main, page.file), frontMatter)
  const url = decodePercents(written.replace(/^(?:[a-z][a-z\d+.-]*:\/\/[^/]*)?\/?/i, '/'))
  return { file: page.file, url: url.startsWith(base) ? url : base + url.slice(1) }
}
