import { pathFrom } from '../files/paths.js'
import { pathOfUrl } from '../links/redirects.js'
import type { Project } from '../project/project.js'
import { adviceToPut, keepingAdvice } from '../releases/keeping.js'
import type { Today } from '../releases/release.js'
import type { BuiltSite } from './built-site.js'
import type { Sources } from './sources.js'

/** Today's site for `--since`, as it was built. */
export function builtToday(project: Project, { folder, files, urls }: BuiltSite, sources: Sources): Today {
  const { base } = folder.address
  const pathOf = (file: string) => pathFrom(folder.top, file)
  return {
    files,
    unmoved: () => undefined,
    serversOf: () => [{ base, urls }],
    urlOf: (file, { url }) => (url.startsWith('/') ? base : '') + folder.routeOf(pathOf(file)),
    contentsOf(file) {
      const page = folder.read(pathOf(file))
      if (!page) return undefined
      const own = page.anchors.filter(page.isContent)
      return {
        // Through JSON, the strings no longer keep the page in memory.
        ...JSON.parse(JSON.stringify({ title: page.title, anchors: own.map(({ anchor }) => anchor) })),
        has: (id) => page.ids.has(id),
        positions() {
          const source = sources.fileOf(pathOf(file), page.title)
          return own.map(
            ({ anchor, offset }) =>
              (source && sources.headingIn(source, anchor.text)) || { file, ...page.pointAt(offset) },
          )
        },
      }
    },
    adviceToKeep: (id, file, heir) =>
      /\.html?$/i.test(file)
        ? adviceToPut(`<a id="${id}"></a>`, heir)
        : keepingAdvice(id, project, file, heir),
    placeOf: ({ source, url }) =>
      source?.file ??
      folder.fileOf(
        pathOfUrl(url, base)
          .replace(base, '')
          .replace(/(?<=^|\/)$/, 'index.html'),
      ),
  }
}
