import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import {
  type Anchor,
  type Config,
  escapeHtml,
  type Message,
  type SiteIndex,
  SiteView,
  withNumber,
} from '#core'
import {
  bookRulesOf,
  duplicateLabels,
  encodePath,
  frontMatterText,
  type Generator,
  isLocal,
  type Link,
  LinkChecker,
  type Parser,
  type Project,
  positionOf,
  Resolver,
  readText,
  Site,
  splitAddress,
  type Target,
} from '#site'
import { Navigation, rootOf } from './navigation.js'

/** The addresses by which one page reaches the others, and its files. */
export interface Addresses {
  /** For a page's path in the index. */
  ofPage(path: string): string
  /** For any other file, in full. */
  ofFile(file: string): string | undefined
}

/** A page as HTML, with no layout around it. */
export interface RenderedPage {
  html: string
  /** With its number in the book. */
  title: string
  anchors: Anchor[]
  /** Its front matter, unparsed. */
  frontMatter: string
  messages: Message[]
  /** The messages about names that the project's own generator may know. They are no faults of the page. */
  doubts: Message[]
}

const renderMath: Config['renderMath'] = (tex, options) => {
  const katex: typeof import('katex').default = createRequire(import.meta.url)('katex')
  return katex.renderToString(tex, { ...options, strict: 'ignore' })
}

/** Renders the pages of a folder, each with links to wherever the others are served. */
export class RenderedSite {
  readonly site: Site
  /** Its URLs are those of the sources, so that references are rewritten like any other link. */
  readonly index: SiteIndex
  /** Absent where the pages have no toctree. */
  readonly navigation: Navigation | undefined
  /** The faults that no page shows by itself. */
  readonly messages: Message[]
  private readonly parsers = new Map<Generator, Parser>()
  private readonly links: LinkChecker
  private readonly resolver: Resolver

  constructor(
    private readonly project: Project,
    folder: string,
    files: readonly string[],
  ) {
    this.site = new Site(project, folder, files, true)
    this.index = this.site.index(encodePath)
    const first = bookRulesOf(this.site)?.root
    const root = rootOf(this.index, first && this.site.pathOf(first))
    this.navigation = root === undefined ? undefined : new Navigation(this.index, root)
    this.messages = duplicateLabels(this.site)
    this.links = new LinkChecker(this.site)
    this.resolver = new Resolver(this.site)
  }

  /** Renders one of the Markdown pages. Throws if its file cannot be read. */
  render(file: string, addresses: Addresses): RenderedPage {
    const { site, index } = this
    const generator = this.project.generatorOf(file)
    const parser = this.parsers.get(generator) ?? generator.parserWith(index, { renderMath })
    this.parsers.set(generator, parser)
    const ofLinks: Message[] = []
    const { render, results, frontMatter } = parser.parse(readText(file).text, file, {
      address: ({ url, place, ...kind }) => {
        if (!isLocal(url)) return undefined
        const link = { url, ...kind, ...positionOf(place, file) }
        const { message, target = this.namedBy(file, link) } = this.links.check(file, link)
        if (message) ofLinks.push(message)
        if (!target || target.isFolder) return undefined
        const path = site.pathOf(target.path)
        const to = Object.hasOwn(index.pages, path) ? addresses.ofPage(path) : addresses.ofFile(target.path)
        return to && to + splitAddress(url).tail
      },
    })
    const { title, book } = index.pages[site.pathOf(file)] ?? {}
    // mystmd and others show the title of the front matter as the page's heading.
    const lacksTitle =
      frontMatterText(frontMatter, 'title') && !results.anchors.some(({ level }) => level === 1)
    const shown = withNumber(book?.number, title || basename(file))
    const html = (lacksTitle ? `<h1>${escapeHtml(shown)}</h1>\n` : '') + render()
    const all = [...ofLinks, ...site.relevant(file, results.messages)]
    const doubts = all.filter((message) => generator.site.whyUnchecked?.(message, file))
    return {
      html,
      title: shown,
      anchors: results.anchors,
      frontMatter,
      messages: all.filter((message) => !doubts.includes(message)),
      doubts,
    }
  }

  /** Under a generator's own rules, the checker tells only whether a link arrives, and not where. */
  private namedBy(file: string, link: Link): Target | undefined {
    const { site, index } = this
    const { site: rules, urls, context, isExact } = this.project.generatorOf(file)
    if (!isExact) return undefined
    const written = splitAddress(link.url).path
    const from = urls.pageOf(file)
    const route = from && rules.follow?.({ ...link, path: written }, from)
    if (route?.kind === 'file' && context.isFile(route.file)) return { path: route.file, isFolder: false }
    const view = new SiteView(index, `${index.folder}/${site.pathOf(file)}`)
    const page = link.isEmbedded ? undefined : view.findPage(written.replace(/\.html$/, ''))
    return page === undefined
      ? this.resolver.resolve(file, written)
      : { path: join(site.folder, page), isFolder: false }
  }
}
