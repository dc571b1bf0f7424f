import { decodePercents } from '#core'
import { commonFolder, pathFrom } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { indexEntryOf } from '../indexing/page-entry.js'
import { splitAddress } from '../links/address.js'
import { shownBy } from '../links/fragments.js'
import { lastName, plainNames } from '../links/names.js'
import { pathOfUrl } from '../links/redirects.js'
import { splitFrontMatter } from '../pages/front-matter.js'
import { urlOf } from '../pages/page-url.js'
import type { Position } from '../pages/scan.js'
import type { Project } from '../project/project.js'
import type { BuiltSite } from './built-site.js'

/** Finds the Markdown from which a built page, or a link of it, was made. */
export class Sources {
  private exact: Map<string, string> | undefined
  private readonly byName = new Map<string, { file: string; names: string[] }[]>()
  private byTitle: Map<string, string | undefined> | undefined

  constructor(
    private readonly project: Project,
    private readonly paths: readonly string[],
    private readonly site: BuiltSite,
  ) {}

  /** A page's Markdown: by its generator's URLs, or else by the ends of the two paths, or else by its title. */
  fileOf(path: string, title: string): string | undefined {
    if (this.paths.length === 0) return undefined
    this.exact ??= this.readUrls()
    const exact = this.exact.get(this.site.folder.fileOf(path))
    if (exact !== undefined) return exact
    const names = plainNames(path)
    const [best, second] = (this.byName.get(names.at(-1) ?? '') ?? [])
      .filter((each) => each.names.length > 0 === names.length > 0)
      .filter((each) => endsWith(each.names, names) || endsWith(names, each.names))
      .map(({ file, names: own }) => ({ file, distance: Math.abs(own.length - names.length) }))
      .sort((a, b) => a.distance - b.distance)
    return best && best.distance !== second?.distance ? best.file : this.titled(title)
  }

  /** The places in a page's Markdown that may have become a link, which is `written` in the HTML and leads to `target`. */
  placesOf(file: string, written: string, target: string): Position[] {
    const scans = shownBy(this.project.generatorOf(file), file)
    const links = scans.flatMap((scan) => scan.links).map((link) => ({ link, ...partsOf(link.url) }))
    const wanted = partsOf(target)
    const alike = links.filter(({ fragment }) => fragment === wanted.fragment)
    const isWithin = written.startsWith('#')
    // Generators rewrite paths, and most keep the last name. A slug or an index does not.
    const found = [
      links.filter(({ link }) => decodePercents(link.url) === decodePercents(written)),
      alike.filter(({ path }) => path !== '' && lastName(path) === lastName(wanted.path)),
      wanted.fragment === '' ? [] : alike.filter(({ path }) => isWithin === (path === '')),
    ].find(({ length }, rank) => (rank < 2 ? length > 0 : length === 1))
    if (found) return found.map(({ link: { file, line, column } }) => ({ file, line, column }))
    // A scan has no links to other sites, and so none to the site's own address.
    return /^https?:/i.test(written) ? scans.flatMap((scan) => mentionsOf(written, scan.file)) : []
  }

  /** Where a page's Markdown has the heading with these words, if just one has them. */
  headingIn(file: string, text: string | undefined): Position | undefined {
    const found = shownBy(this.project.generatorOf(file), file).flatMap(({ anchors, anchorPositions }) =>
      anchorPositions.filter(
        (_, index) => anchors[index]?.kind === 'heading' && anchors[index].text === text,
      ),
    )
    return found.length === 1 ? found[0] : undefined
  }

  private readUrls(): Map<string, string> {
    const { project, site } = this
    const exact = new Map<string, string>()
    const folder = project.linkRoots[0] ?? commonFolder(this.paths)
    for (const file of project.find(this.paths).files) {
      const generator = project.generatorOf(file)
      const served = generator.site.pages && generator.urls.pageOf(file)
      const route = served ? served.url.slice(generator.site.base.length) : undefined
      const answer = route === undefined ? undefined : site.urls.at(site.folder.address.base + route)
      if (answer?.kind === 'page') exact.set(answer.file, file)
      else {
        const { frontMatter } = splitFrontMatter(textOf(file) ?? '')
        const url = urlOf(project.config.pageUrl ?? '{path}', pathFrom(folder, file), frontMatter)
        const names = plainNames(pathOfUrl(url, '/'))
        const name = names.at(-1) ?? ''
        this.byName.set(name, [...(this.byName.get(name) ?? []), { file, names }])
      }
    }
    return exact
  }

  private titled(title: string): string | undefined {
    if (!this.byTitle) {
      this.byTitle = new Map()
      for (const { file } of [...this.byName.values()].flat()) {
        const own = indexEntryOf(this.project, file).title
        this.byTitle.set(own, this.byTitle.has(own) ? undefined : file)
      }
    }
    return title === '' ? undefined : this.byTitle.get(title)
  }
}

function partsOf(url: string): { path: string; fragment: string } {
  const { path, fragment } = splitAddress(url)
  return { path, fragment: decodePercents(fragment) }
}

function endsWith(names: readonly string[], end: readonly string[]): boolean {
  return end.every((name, index) => name === names[names.length - end.length + index])
}

function mentionsOf(address: string, file: string): Position[] {
  return (textOf(file) ?? '').split(/\r\n?|\n/).flatMap((text, index) => {
    const at = text.indexOf(address)
    const isWhole = at >= 0 && !/[\w/#-]/.test(text.charAt(at + address.length))
    return isWhole ? { file, line: index + 1, column: at + 1 } : []
  })
}
