import { Buffer } from 'node:buffer'
import { type Config, decodePercents } from '#core'
import { hostFilesOf } from '../hosts/host-files.js'
import { redirectsFile } from '../hosts/netlify.js'
import { isTemplate } from '../links/address.js'
import { Follower } from '../links/follower.js'
import { fragmentVerdict, type Ids } from '../links/fragments.js'
import { UrlTable } from '../links/url-table.js'
import type { Verdict } from '../links/verdict.js'
import { siteContext } from '../profile/context.js'
import type { Served, ServedPage } from '../profile/questions.js'
import type { Project } from '../project/project.js'
import type { BuiltFolder } from './folder.js'
import type { HtmlLink, HtmlPage } from './html-page.js'

/** What a link asks the server for. Each is followed once, however many pages have it. */
export interface Target {
  /** The path and the fragment, encoded. */
  url: string
  isEmbedded: boolean
}

/** What is kept of a page: little enough that a whole site fits in memory. */
interface Kept {
  url: string
  /** Its ids as one string, which takes a fraction of the memory of a set. */
  ids: string
  /** The numbers of its targets. */
  targets: Int32Array
}

const BETWEEN_IDS = '\0'

/** Markdown does not show the ids of footnotes, so `fragmentVerdict` lets them pass. HTML does. */
const FOOTNOTE = /^(?:user-content-)?fn(?:ref)?[-:\d][^~]*$/

/** A built folder as a static server serves it. Its links are followed as those of Markdown are. */
export class BuiltSite {
  readonly urls: UrlTable
  readonly targets: Target[] = []
  /** The files of the pages that are no redirects. */
  readonly files: string[]
  /** How many links within the site its pages have. */
  linkCount = 0
  /** How many redirect pages have no script that passes the fragment on. */
  bareRedirects = 0
  private readonly kept = new Map<string, Kept>()
  private readonly numbers = new Map<string, number>()
  private readonly redirectPages = new Map<string, string>()
  private readonly follower: Follower
  private lastIds: { file: string; ids: Ids } | undefined

  constructor(
    readonly folder: BuiltFolder,
    project: Project,
  ) {
    project.each('Reading', folder.pages, (path) => this.take(path))
    const { base } = folder.address
    const pages = folder.pages
      .filter((path) => !this.redirectPages.has(path))
      .map((path) => ({ file: folder.fileOf(path), url: folder.urlOf(path), output: base + path }))
    this.files = pages.map(({ file }) => file)
    const rules = redirectsFile(folder.fileOf('_redirects'))
    const generators = project.generatorsIn([project.root])
    // A host's config stays among the sources.
    const sources = generators.length === 1 && generators[0] ? generators[0] : project.generatorOf(undefined)
    const hosts = [rules, ...hostFilesOf({ base }, sources.context)]
    const config: Config = { redirects: project.config.redirects ?? {} }
    const context = siteContext(folder.top, undefined, folder.top, config)
    const site = {
      base,
      pageFolders: [],
      linksNeedBase: generators.some(({ site }) => site.linksNeedBase && site.base === base),
      pages: () => pages,
      served: (url: string) => (url.startsWith(base) ? this.served(url.slice(base.length)) : undefined),
      mayServe: () => (rules.hasCatchAll ? '_redirects answers every URL' : undefined),
      follow: ({ path }: { path: string }) => ({ kind: 'url' as const, path }),
    }
    this.urls = new UrlTable(site, context, () => hosts)
    this.follower = new Follower(
      { site, context, urls: this.urls, owns: () => false },
      { inFile: (file, fragment) => this.inFile(file, fragment) },
    )
  }

  /** The numbers of the targets of a page's links. */
  targetsOf(path: string): Int32Array {
    return this.kept.get(this.folder.fileOf(path))?.targets ?? new Int32Array()
  }

  /** A page's links within the site, each with the number of its target, which is -1 if the page itself has its id. */
  linksOf(path: string, page: HtmlPage): { link: HtmlLink; number: number }[] {
    const resolve = this.folder.resolverOn(path, page)
    const found = []
    for (const link of page.links) {
      const isWithin = !page.base && link.url.startsWith('#') && page.ids.has(link.url.slice(1))
      const url = isWithin ? link.url : resolve(link.url)
      if (url !== undefined) found.push({ link, number: isWithin ? -1 : this.numberOf(url, link.isEmbedded) })
    }
    return found
  }

  /** Whether a target is there. It is quickest to ask for those of one page in a row. */
  follow({ url, isEmbedded }: Target): Verdict {
    if (isTemplate(url)) return { unchecked: 'a template fills in its address' }
    const from: ServedPage = { file: this.folder.top, url: '/' }
    return this.follower.follow(
      { url, isEmbedded, syntax: 'html', file: from.file, line: 1, column: 1 },
      from,
    )
  }

  private take(path: string): void {
    const page = this.folder.read(path)
    if (!page) return
    const numbers = this.linksOf(path, page).map(({ number }) => number)
    this.linkCount += numbers.length
    const targets = Int32Array.from(new Set(numbers.filter((number) => number >= 0)))
    const ids = copied([...page.ids].join(BETWEEN_IDS))
    this.kept.set(this.folder.fileOf(path), { url: this.folder.urlOf(path), ids, targets })
    if (page.redirect === undefined) return
    const to = this.folder.resolverOn(path, page)(page.redirect) ?? page.redirect
    // A page that only loads itself again is a page.
    if (decodePercents(to) === this.folder.urlOf(path)) return
    this.redirectPages.set(path, copied(to))
    if (!page.readsFragment) this.bareRedirects++
  }

  private numberOf(url: string, isEmbedded: boolean): number {
    const key = isEmbedded ? `!${url}` : url
    const known = this.numbers.get(key)
    if (known !== undefined) return known
    const lasting = copied(key)
    this.numbers.set(lasting, this.targets.length)
    return this.targets.push({ url: isEmbedded ? lasting.slice(1) : lasting, isEmbedded }) - 1
  }

  private served(path: string): Served | undefined {
    const to = this.redirectPages.get(path)
    if (to !== undefined) return { kind: 'redirect', to }
    return this.folder.files.has(path) ? { kind: 'file', file: this.folder.fileOf(path) } : undefined
  }

  /** Only HTML has ids to check. In a PDF or a drawing, a fragment means something else. */
  private inFile(file: string, fragment: string): Verdict {
    const kept = this.kept.get(file)
    if (!kept || fragment === '') return {}
    if (this.lastIds?.file !== file)
      this.lastIds = { file, ids: { known: new Set(kept.ids.split(BETWEEN_IDS)) } }
    const { ids } = this.lastIds
    const id = decodePercents(fragment)
    const isLostNote = FOOTNOTE.test(id) && !ids.known.has(id) && !ids.known.has(fragment)
    if (isLostNote) return { fault: `Nothing at "${kept.url}" has the id "${id}".` }
    return fragmentVerdict(ids, fragment, `at "${kept.url}"`)
  }
}

/** A string that was cut from a page keeps the whole page alive, and a copy does not. */
export function copied(text: string): string {
  return Buffer.from(text).toString()
}
