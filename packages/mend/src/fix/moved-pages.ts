// Which page a broken link certainly means, where that page has moved.
import { basename, dirname, join, posix } from 'node:path'
import { decodePercents, idPartOf } from '#core'
import {
  INDEX_NAMES,
  isFolder,
  isInside,
  isPage,
  type Loss,
  type LostPage,
  resolveUrl,
  splitAddress,
  stemOf,
  textOf,
} from '#site'
import { keyOf } from '../written/paths-to.js'
import type { Place, Places } from '../written/places.js'
import type { Use } from '../written/survey.js'
import { meantId, onlyOne } from './fragments.js'

/** Where a link looks, and the page that was there. */
export interface MovedPage {
  from: Place
  to: string
}

/** Knows the pages that have moved: by an earlier release, or else by a file name that only one page has. */
export class MovedPages {
  private readonly lost: LostPage[]

  constructor(
    private readonly places: Places,
    private readonly pages: readonly string[],
    losses: readonly Loss[],
  ) {
    this.lost = losses.filter((loss) => loss.kind === 'page')
  }

  /** The page that a broken link led to. */
  find(use: Use): MovedPage | undefined {
    const { page, link } = use
    if (link.isEmbedded) return undefined
    const { path } = splitAddress(link.url)
    const { project } = this.places
    const [top = project.root] = [...project.linkRoots, ...project.generatorOf(page).site.pageFolders]
    const file = join(path.startsWith('/') ? top : dirname(link.file), path)
    const url = resolveUrl(this.places.urlOf(page) ?? '/', path)
    const loss = this.lost.find(
      ({ page: old }) =>
        (old.source && keyOf(old.source.file) === keyOf(file)) ||
        keyOf(posix.join('/', decodePercents(old.url))) === keyOf(url),
    )
    const to = loss ? this.successorOf(loss) : this.namesake(use, file)
    const guessed = isPage(file) ? file : `${keyOf(file)}.md`
    return to === undefined ? undefined : { from: { file: loss?.page.source?.file ?? guessed, url }, to }
  }

  /** A successor is certain if it is the same file, or has all the old headings or the old text. */
  private successorOf({ page, successor }: LostPage): string | undefined {
    if (successor === undefined || successor === page.source?.file) return successor
    const titles = this.places.project.scan(successor).anchors.map(({ text }) => text)
    const headings = page.anchors.filter(({ kind }) => kind === 'heading')
    const isSame =
      headings.length > 0
        ? headings.every(({ text }) => titles.includes(text))
        : page.text === textOf(successor)
    return isSame ? successor : undefined
  }

  private namesake({ page, link }: Use, file: string): string | undefined {
    const { project } = this.places
    const { path, fragment } = splitAddress(link.url)
    const name = basename(path).replace(/\.html$/, '')
    // A bare word may be a label, and every folder may have an index.
    if (!/[./]/.test(path) || INDEX_NAMES.includes(stemOf(name))) return undefined
    const generator = project.generatorOf(page)
    // A generator may replace such a start as `@/` or `{filename}`, so the page need not have moved.
    if (!generator.isExact && /^[@~$|{]/.test(path)) return undefined
    const found = onlyOne(
      this.pages.filter(
        (each) =>
          (isPage(name) ? basename(each) : stemOf(basename(each))) === name &&
          (!generator.site.pages || project.generatorOf(each) === generator),
      ),
    )
    if (found === undefined || found === page || keyOf(found) === keyOf(file)) return undefined
    if (idPartOf(fragment) !== undefined)
      return meantId(project, found, fragment) === undefined ? undefined : found
    // `api/config.md` may have been deleted, and `cli/config.md` be another page.
    const [old, now] = [dirname(file), dirname(found)]
    const isElsewhere = isFolder(old) && !isInside(old, now) && !isInside(now, old)
    return isElsewhere || !isInside(this.places.top, file) ? undefined : found
  }
}
