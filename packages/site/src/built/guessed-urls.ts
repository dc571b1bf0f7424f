import { existsSync } from 'node:fs'
import { pathOfUrl } from '../links/redirects.js'
import type { Project } from '../project/project.js'
import type { Release } from '../releases/release.js'
import type { BuiltSite } from './built-site.js'
import { Sources } from './sources.js'

/** Where no profile tells the URLs of an old revision's Markdown, they are taken to be made as today's are. */
export function withBuiltUrls({ pages }: Release, project: Project, site: BuiltSite): Release {
  // Beside a generator's site, the other Markdown is not built.
  if (pages.some(({ isExact }) => isExact)) return { pages: pages.filter(({ isExact }) => isExact) }
  const folders = new Set(pages.flatMap(({ isExact, source }) => (isExact === false && source?.folder) || []))
  if (folders.size === 0 || project.config.pageUrl !== undefined) return { pages }
  const { folder, urls } = site
  const sources = new Sources(project, [...folders], site)
  const routes = new Map(
    folder.pages.map((path) => [sources.fileOf(path, folder.read(path)?.title ?? ''), folder.routeOf(path)]),
  )
  const isServed = (url: string) => urls.at(pathOfUrl(url, folder.address.base)) !== undefined
  return {
    pages: pages.flatMap((page) => {
      const file = page.source?.file ?? ''
      const asFolder = page.url.replace(/(?:(?<=^|\/)(?:_?index|README))?\.html$/, '').replace(/[^/]$/, '$&/')
      const url = existsSync(file) ? routes.get(file) : isServed(page.url) ? page.url : asFolder
      return url === undefined ? [] : { ...page, url }
    }),
  }
}
