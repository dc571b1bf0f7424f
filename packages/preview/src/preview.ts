import { createRequire } from 'node:module'
import { basename, join, posix } from 'node:path'
import { type Config, type IndexedPage, type Message, SiteView } from '#core'
import {
  bookRulesOf,
  commonFolder,
  duplicateLabels,
  encodePath,
  failureOf,
  InputError,
  isInside,
  isLocal,
  isPage,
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
  textOf,
  tidy,
  type Visitor,
} from '#site'
import { layout, pageList, sourcePage } from './layout.js'
import { Navigation, rootOf } from './navigation.js'
import { Output } from './output.js'

const renderMath: Config['renderMath'] = (tex, options) => {
  const katex: typeof import('katex').default = createRequire(import.meta.url)('katex')
  return katex.renderToString(tex, { ...options, strict: 'ignore' })
}

/** Writes the pages at `path` into the folder `out` as HTML, with all that they need to be opened from there. */
export function writePreview(
  project: Project,
  path: string,
  out: string,
): { count: number; messages: Message[] } {
  const folder = commonFolder([path])
  if (out === folder) throw new InputError('The preview needs a folder other than that of the pages.')
  const found = project.find([path])
  const outside = found.files.filter((file) => !(isInside(folder, out) && isInside(out, file)))
  const all = new Site(project, folder, outside, true)
  const files = outside.filter((file) => file === path || !all.isLeftOut(file))
  const site = new Site(project, folder, files, true)
  // References become links to the sources, which are then rewritten like any other.
  const index = site.index(encodePath)
  const others = Object.keys(index.pages)
    .filter((each) => !isPage(each))
    .map((each) => join(folder, each))
  const names = outputNames(site, others)
  const first = bookRulesOf(site)?.root
  const root = rootOf(index, first && site.pathOf(first))
  const navigation = root === undefined ? undefined : new Navigation(index, root)
  const around = (key: string, name: string) =>
    navigation?.around(key, (to) => hrefOf(name, names.get(join(folder, to)) ?? to))
  const generators = new Set(files.map((file) => project.generatorOf(file)))
  const parsers = new Map([...generators].map((each) => [each, each.parserWith(index, { renderMath })]))
  const links = new LinkChecker(site)
  const resolver = new Resolver(site)
  const output = new Output(out, site)
  const messages = [...found.failures, ...duplicateLabels(site)]

  const report = (message: Message, page: string) => {
    if (!project.generatorOf(page).site.whyUnchecked?.(message, page)) messages.push(message)
  }

  /** A generator's own rules tell only whether a link arrives, and not where. */
  const namedBy = (file: string, link: Link): Target | undefined => {
    if (!project.generatorOf(file).isExact) return undefined
    const written = splitAddress(link.url).path
    const view = new SiteView(index, `${index.folder}/${site.pathOf(file)}`)
    const page = link.isEmbedded ? undefined : view.findPage(written.replace(/\.html$/, ''))
    return page === undefined
      ? resolver.resolve(file, written)
      : { path: join(folder, page), isFolder: false }
  }

  const linkRewriter = (file: string, name: string): Visitor => ({
    address({ url, place, ...kind }) {
      if (!isLocal(url)) return undefined
      const link = { url, ...kind, ...positionOf(place, file) }
      const { message, target = namedBy(file, link) } = links.check(file, link)
      if (message) report(message, file)
      const to = target && !target.isFolder ? (names.get(target.path) ?? output.copy(target.path)) : undefined
      return to && hrefOf(name, to) + splitAddress(url).tail
    },
  })

  project.each('Writing', files, (file) => {
    const name = names.get(file) as string
    const parser = parsers.get(project.generatorOf(file)) as Parser
    try {
      const { render, results } = parser.parse(readText(file).text, file, linkRewriter(file, name))
      const body = render()
      const sheets = [
        output.stylesheet(),
        ...(body.includes('class="katex') ? [output.mathStylesheet()] : []),
      ]
      const title = index.pages[site.pathOf(file)]?.title || basename(file)
      output.write(name, () =>
        layout(
          title,
          sheets.map((sheet) => hrefOf(name, sheet)),
          body,
          around(site.pathOf(file), name),
        ),
      )
      for (const message of site.relevant(file, results.messages)) report(message, file)
    } catch (error) {
      messages.push(failureOf('read', file, error))
    }
  })

  for (const file of others) {
    const [key, name] = [site.pathOf(file), names.get(file) as string]
    const page = index.pages[key] as IndexedPage
    const copy = output.copy(file)
    const source = copy && file.endsWith('.rst') ? textOf(file) : undefined
    output.write(name, () =>
      layout(page.title, [], sourcePage(page, hrefOf(name, copy ?? key), source), around(key, name)),
    )
  }

  const listed = site.scans.map(({ file }) => {
    const key = site.pathOf(file)
    return { href: hrefOf('index.html', names.get(file) as string), text: index.pages[key]?.title || key }
  })
  output.write('index.html', () =>
    layout(index.folder, [], pageList(index.folder, listed), around('', 'index.html')),
  )
  return { count: listed.length, messages: tidy([...messages, ...output.failures]) }
}

/** Where each page goes. Of `a.md` and `a.mdx`, the second keeps its extension. */
function outputNames(site: Site, others: readonly string[]): Map<string, string> {
  const files = new Map<string, string>()
  for (const file of [...site.files, ...others]) {
    const path = site.pathOf(file)
    const name = path.replace(/(?:\.\w+)?$/, '.html')
    files.set(files.has(name) ? `${path}.html` : name, file)
  }
  return new Map([...files].map(([name, file]) => [file, name]))
}

function hrefOf(from: string, to: string): string {
  return encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`)).replaceAll(':', '%3A')
}
