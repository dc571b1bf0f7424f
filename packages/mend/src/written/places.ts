// What a link leads to, as against whether it arrives.
import { dirname, extname, join } from 'node:path'
import { decodePercents } from '#core'
import {
  ancestors,
  DEFAULT_PAGE_URL,
  Folders,
  isInside,
  isLocal,
  isPage,
  type Project,
  Resolver,
  resolveUrl,
  routeOf,
  type Site,
  splitAddress,
  urlOf,
} from '#site'
import type { Use } from './survey.js'

/** A file or folder, the URL at which a link looks for something, or both. */
export interface Place {
  file?: string | undefined
  url?: string | undefined
}

/**
 * The ways to follow a link, the surest first: by the generator's rules, as a plain `<a>` where a component gets it,
 * leniently, from any folder above it where it starts with `/`, and on trust where it leaves the project.
 */
const READINGS = ['generator', 'anchor', 'lenient', 'rooted', 'outside'] as const

/** One of the ways to follow a link. */
export type Reading = (typeof READINGS)[number]

/** Follows the links of all the pages below a folder. */
export class Places {
  private readonly folders = new Folders()
  private readonly resolver: Resolver

  constructor(
    readonly project: Project,
    readonly top: string,
    /** The site of the pages that have no profile. */
    readonly site: Site,
  ) {
    this.resolver = new Resolver(this.site)
  }

  /** Where a link leads by the first reading that finds something. */
  find(use: Use): { reading: Reading; place: Place } | undefined {
    for (const reading of READINGS) {
      const place = this.follow(reading, use)
      if (place) return { reading, place }
    }
    return undefined
  }

  /** Where a link leads by one reading. */
  follow(reading: Reading, { page, link }: Use): Place | undefined {
    const { path } = splitAddress(link.url)
    if (path === '') return { file: page }
    if (reading === 'generator') return this.exactly({ page, link }, path)
    if (link.origin !== undefined) return undefined
    if (reading === 'anchor')
      return link.syntax === 'html' && !/^(?:a|img)$/.test(link.tag ?? '')
        ? this.exactly({ page, link: { ...link, syntax: 'markdown' } }, path)
        : undefined
    if (!isLocal(link.url)) return undefined
    const from = this.project.generatorOf(page).isExact ? link.file : page
    const beside = join(dirname(from), path)
    if (reading === 'outside') return isInside(this.top, beside) ? undefined : { file: beside }
    const found = reading === 'lenient' ? this.resolver.resolve(from, path) : this.fromAbove(from, path)
    if (
      !found ||
      !isInside(this.top, found.path) ||
      (link.isEmbedded && (found.isFolder || (isPage(found.path) && !isPage(path))))
    )
      return undefined
    return { file: found.path }
  }

  /** The URL of a page, decoded. */
  urlOf(page: string): string | undefined {
    if (!isPage(page)) return undefined
    const generator = this.project.generatorOf(page)
    if (generator.isExact) return generator.site.pages && generator.urls.pageOf(page)?.url
    const { pageUrl = DEFAULT_PAGE_URL } = this.project.config
    const url = urlOf(pageUrl, this.site.pathOf(page), this.project.scan(page).frontMatter)
    return decodePercents(url.replace(/^(?:[a-z][a-z\d+.-]*:\/\/[^/]*)?\/?/i, '/'))
  }

  private exactly({ page, link }: Use, path: string): Place | undefined {
    const generator = this.project.generatorOf(page)
    const { site } = generator
    // A draft, or a text that templates put into pages, has no URL. These links need none.
    const needsNoUrl = site.reading?.runsTemplates && (link.syntax === 'template' || path.startsWith('/'))
    const standIn = needsNoUrl ? { file: page, url: site.base } : undefined
    const from = generator.isExact ? (generator.urls.pageOf(page) ?? standIn) : undefined
    const route = from && routeOf(generator.site, link, path, from)
    if (route?.kind === 'file')
      return this.folders.exactly(generator.context.top, route.file) && { file: route.file }
    if (!from || route?.kind !== 'url') return undefined
    const url = resolveUrl(from.url, route.path)
    const answer = generator.urls.at(url)
    if (answer) return 'file' in answer ? { file: answer.file, url } : { url }
    const mayBeServed = !isPage(path) && !link.isEmbedded && generator.site.mayServe?.(url) !== undefined
    return mayBeServed && !this.folders.find(dirname(link.file), path) ? { url } : undefined
  }

  /** Sphinx and others count such a path from a source folder of which we are not told. */
  private fromAbove(from: string, path: string): ReturnType<Folders['find']> {
    if (!path.startsWith('/') || (extname(path) === '' && this.project.generatorOf(from).isExact))
      return undefined
    return ancestors(dirname(from))
      .filter((folder) => isInside(this.top, folder))
      .map((folder) => this.folders.find(folder, path))
      .find((found) => found && !found.isFolder)
  }
}
