import { posix } from 'node:path'
import { decodePercents, folderOf } from '#core'
import { DEFAULT_PAGE_URL, urlOf } from '../pages/page-url.js'
import type { Site } from '../project/site.js'

/** Follows links as a browser does on the built site, where a page's URL need not be its file's path. */
export class Routes {
  private readonly pages = new Map<string, string>()
  private readonly routes = new Map<string, string>()
  /** The start that `pageUrl` gives to every URL. */
  private readonly base: string

  constructor(private readonly site: Site) {
    this.base = folderOf(this.routeOf('index.md'))
    for (const scan of site.scans) {
      const route = this.routeOf(site.pathOf(scan.file), scan.frontMatter)
      this.routes.set(scan.file, route)
      this.pages.set(keyOf(route), scan.file)
    }
  }

  /** The page that is served at a path, as seen from the page `from`. */
  page(from: string, path: string): string | undefined {
    return this.pages.get(keyOf(this.follow(from, path)))
  }

  /** Where within the site's folder a file that is served at a path would be. */
  file(from: string, path: string): string | undefined {
    const route = this.follow(from, path)
    return route.startsWith(this.base) ? route.slice(this.base.length) : undefined
  }

  private follow(from: string, path: string): string {
    return posix.normalize(`./${path.startsWith('/') ? '' : folderOf(this.routes.get(from))}${path}`)
  }

  /** A URL's path, decoded and without its first slash. */
  private routeOf(path: string, frontMatter?: string): string {
    const url = urlOf(this.site.project.config.pageUrl ?? DEFAULT_PAGE_URL, path, frontMatter)
    return decodePercents(url.replace(/^(?:[a-z][a-z\d+.-]*:\/\/[^/]*)?\/?/i, ''))
  }
}

/** Servers take a page with or without `.html`, `index` and a final slash. */
function keyOf(route: string): string {
  return posix.normalize(`./${route.replace(/\.html$/, '').replace(/(^|\/)index$/, '$1')}/`)
}
