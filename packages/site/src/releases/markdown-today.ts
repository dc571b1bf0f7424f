import { basename, join } from 'node:path'
import type { Anchor } from '#core'
import { commonFolder, encodePath, isFolder } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { indexEntryOf } from '../indexing/page-entry.js'
import { shownBy } from '../links/fragments.js'
import { pathOfUrl } from '../links/redirects.js'
import { UrlTable } from '../links/url-table.js'
import { urlOf } from '../pages/page-url.js'
import type { Scan } from '../pages/scan.js'
import type { Project } from '../project/project.js'
import { Site } from '../project/site.js'
import { keepingAdvice } from './keeping.js'
import type { Contents, OldPage, Server, Today } from './release.js'

/** Today's site, as its Markdown tells it. */
export class MarkdownToday implements Today {
  readonly files: readonly string[]
  private readonly given: ReadonlySet<string>
  /** The folder from which URLs count where neither a generator nor an old page tells. */
  private readonly folder: string
  private readonly servers = new Map<string, Server[]>()

  constructor(
    private readonly project: Project,
    paths: readonly string[],
  ) {
    this.files = project.findBuilt(paths).files
    this.given = new Set(this.files)
    this.folder = project.linkRoots[0] ?? commonFolder(paths)
  }

  unmoved(page: OldPage): string | undefined {
    const { project } = this
    const file = page.source?.file
    if (file === undefined || !this.given.has(file)) return undefined
    const { isReadable, frontMatter } = project.scan(file)
    if (!isReadable || this.urlOf(file, page) === page.url) return file
    // An index that was made with no profile has the URLs that `pageUrl` gives.
    const site = this.siteOf(page)
    const isPlain =
      !page.isExact && urlOf(project.config.pageUrl, site.pathOf(file), frontMatter) === page.url
    return isPlain && site.urlOf(file) !== undefined ? file : undefined
  }

  serversOf(page: OldPage): Server[] {
    const site = this.siteOf(page)
    const servers = this.servers.get(site.folder) ?? this.serversIn(site)
    this.servers.set(site.folder, servers)
    return servers
  }

  urlOf(file: string, like: OldPage): string | undefined {
    const { site, urls } = this.project.generatorOf(file)
    if (!site.pages || (like.source && !like.isExact)) return this.siteOf(like).urlOf(file)
    const url = urls.pageOf(file)?.url
    return url && encodePath(like.isExact ? url : url.slice(site.base.length))
  }

  contentsOf(file: string): Contents | undefined {
    const generator = this.project.generatorOf(file)
    const scans = shownBy(generator, file)
    if (scans.some(({ isReadable }) => !isReadable)) return undefined
    const ids = new Set(scans.flatMap(idsOf))
    const mayHaveParts = !generator.isExact && scans.some(({ openBecause }) => openBecause)
    return {
      ...indexEntryOf(this.project, file),
      positions: () => scans.flatMap(({ anchorPositions }) => anchorPositions),
      has: (id) => ids.has(id) || (mayHaveParts && this.namedIn(file).flatMap(idsOf).includes(id)),
    }
  }

  adviceToKeep(id: string, file: string, heir: Anchor | undefined): string {
    return keepingAdvice(id, this.project, file, heir)
  }

  placeOf({ source, url }: OldPage): string {
    return source?.file ?? join(this.folder, pathOfUrl(url, '/'))
  }

  private siteOf({ source }: OldPage): Site {
    return new Site(this.project, source?.folder ?? this.folder, [])
  }

  /** The generators' sites, and one more of the pages whose generator is not known. */
  private serversIn(site: Site): Server[] {
    const { project } = this
    const files = [...new Set([...(isFolder(site.folder) ? site.files : []), ...this.files])]
    const generators = [...new Set(files.map((file) => project.generatorOf(file)))]
    const others = files
      .filter((file) => !project.generatorOf(file).site.pages)
      .map((file) => ({ file, url: pathOfUrl(site.urlOf(file) ?? '', '/') }))
    const { site: plain, context } = project.generatorOf(undefined)
    const { redirects = {} } = project.config
    const urls = new UrlTable(
      { ...plain, base: '/', pages: () => others },
      { ...context, config: { redirects } },
    )
    return [
      ...generators.filter(({ site }) => site.pages).map(({ site, urls }) => ({ base: site.base, urls })),
      { base: '/', urls },
    ]
  }

  /** With no profile, what a generator pulls into a page can only be guessed from the files that the page names. */
  private namedIn(page: string): Scan[] {
    const text = textOf(page) ?? ''
    const lines = text
      .split('\n')
      .filter((line) => /--8<--|include|^import /.test(line))
      .join('\n')
    return this.files.filter((file) => lines.includes(basename(file))).map((file) => this.project.scan(file))
  }
}

function idsOf({ anchors, otherIds }: Scan): string[] {
  return [...anchors.map(({ id }) => id), ...otherIds]
}
