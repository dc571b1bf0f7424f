// Where Sphinx takes a link that leaves its page.
import { basename, dirname, join, posix } from 'node:path'
import type { LinkToFollow, Route, ServedPage, SiteContext } from '#site/public'
import { stringsIn } from '../shared/fields.js'
import { globMatcher, isPage, pathFrom } from '../shared/tools.js'
import { type Doubts, MADE_PAGES } from './doubts.js'
import { hasSyntax } from './options.js'
import { hasExtension, type SphinxSettings } from './settings.js'
import type { Sources } from './sources.js'

const NOT_COPIED =
  'Sphinx copies no file that raw HTML names. Write it in Markdown, or put it in html_static_path.'

/** The formats that browsers show, in the order in which Sphinx prefers them. */
const IMAGE_FORMATS = ['svg', 'png', 'gif', 'jpg', 'jpeg', 'webp', 'avif']

/** Follows a project's links. */
export class Links {
  private readonly isIgnored: (path: string) => boolean

  constructor(
    private readonly settings: SphinxSettings,
    private readonly context: SiteContext,
    private readonly sources: Sources,
    private readonly doubts: Doubts,
  ) {
    this.isIgnored = globMatcher(stringsIn(settings.values, 'mystmd_ignored_links').map(fromTop))
  }

  /** We count an included file's links from that file. Without `relative-docs`, MyST counts them from the page. */
  follow(link: LinkToFollow, from: ServedPage): Route {
    const { isFile } = this.context
    if (this.isIgnored(fromTop(link.path))) return { kind: 'unchecked', reason: 'error_rules names it' }
    const route = this.routeOf(link, from)
    if (link.file === from.file || route.kind !== 'file' || isFile(route.file)) return route
    const fromPage = this.routeOf({ ...link, path: pathFrom(dirname(link.file), route.file) }, from)
    return fromPage.kind === 'file' && isFile(fromPage.file) ? fromPage : route
  }

  /** MyST takes an address for a page, with or without its extension, then for a file, and then for any name. */
  private routeOf(link: LinkToFollow, from: ServedPage): Route {
    const { path, url, syntax, isEmbedded, isMade } = link
    const { settings, sources } = this
    const { folder, filesIn, isFile } = this.context
    const isMystmd = hasExtension(settings.values, 'mystmd')
    const file = join(path.startsWith('/') ? folder : dirname(from.file), path)
    if (
      syntax === 'html' &&
      !(link.tag === 'img' && hasSyntax(settings, 'html_image') && !path.includes('_static/'))
    )
      return { kind: 'url', path, ...(isFile(file) && !isPage(file) && { hint: NOT_COPIED }) }
    if (isEmbedded) {
      const found = path.endsWith('.*') && bestImage(basename(file).slice(0, -1), filesIn(dirname(file)))
      return { kind: 'file', file: found ? join(dirname(file), found) : file }
    }
    if (settings.values.myst_all_links_external === true) return { kind: 'url', path }
    const page = sources.fileOf(pathFrom(folder, file).replace(/\.html$/, ''))
    const isBuilt = path.endsWith('.html') && !isFile(file)
    if (!isMade && !isMystmd && (isBuilt || (page && !posix.extname(path) && url.includes('#'))))
      return { kind: 'broken', message: refusal(link, isBuilt, page && pathFrom(dirname(link.file), page)) }
    if (page && !isPage(page)) return { kind: 'unchecked', reason: 'it leads to a page that is not Markdown' }
    if (isBuilt) return { kind: 'url', path }
    if (page && (!isPage(path) || page === file)) return { kind: 'file', file: page }
    const isName = !isPage(path) && !isFile(file) && (posix.dirname(path) === '.' || MADE_PAGES.test(path))
    const reason = isName && !url.includes('#') ? this.doubts.ofName(path, false) : undefined
    return reason ? { kind: 'unchecked', reason } : { kind: 'file', file }
  }
}

/** The file that `image.*` stands for, where `stem` ends with the dot. */
function bestImage(stem: string, names: readonly string[]): string | undefined {
  const fitting = names.filter((name) => name.startsWith(stem))
  const shown = IMAGE_FORMATS.flatMap((format) =>
    fitting.filter((name) => name.slice(stem.length).toLowerCase() === format),
  )
  return shown[0] ?? fitting[0]
}

function fromTop(path: string): string {
  return path.replace(/^\//, '')
}

function refusal({ url }: LinkToFollow, isBuilt: boolean, source: string | undefined): string {
  const what = isBuilt ? 'a built page' : 'a part of a page that is named without its extension'
  const advice = source ? ` Did you mean "${source}${url.replace(/^[^#]*/, '')}"?` : ''
  return `Sphinx follows no link to ${what}, such as "${url}".${advice}`
}
