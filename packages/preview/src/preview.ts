import { join, posix } from 'node:path'
import type { IndexedPage, Message } from '#core'
import {
  commonFolder,
  encodePath,
  failureOf,
  InputError,
  isInside,
  type Project,
  Site,
  textOf,
  tidy,
} from '#site'
import { layout, pageList, sourcePage } from './layout.js'
import { Output } from './output.js'
import { RenderedSite } from './rendered-site.js'

const FRONT_PAGE = 'index.html'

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
  const rendered = new RenderedSite(project, folder, files)
  const { site, index, navigation } = rendered
  const others = Object.keys(index.pages).filter((key) => !files.includes(join(folder, key)))
  const keys = [...files.map((file) => site.pathOf(file)), ...others]
  const names = outputNames(keys)
  const output = new Output(site)
  const messages = [...found.failures, ...rendered.messages]

  function add(key: string, name: string): void {
    const file = join(folder, key)
    const ofPage = (to: string) => hrefOf(name, names.get(to) ?? to)
    const ofFile = (to: string) => {
      const copy = output.copy(to)
      return copy && hrefOf(name, copy)
    }
    const show = (title: string, html: string) => {
      const sheets = [
        output.stylesheet(),
        ...(html.includes('class="katex') ? [output.mathStylesheet()] : []),
      ]
      const hrefs = sheets.map((sheet) => hrefOf(name, sheet))
      output.add(name, () => layout(title, hrefs, html, navigation?.around(key, ofPage)))
    }
    try {
      if (others.includes(key)) {
        const page = index.pages[key] as IndexedPage
        const href = ofFile(file)
        const source = href && file.endsWith('.rst') ? textOf(file) : undefined
        show(page.title, sourcePage(page, href ?? hrefOf(name, key), source))
      } else {
        const page = rendered.render(file, { ofPage, ofFile })
        show(page.title, page.html)
        messages.push(...page.messages)
      }
    } catch (error) {
      messages.push(failureOf('read', file, error))
    }
  }

  project.each('Writing', [...names], ([key, name]) => add(key, name))
  if (navigation && !output.has(FRONT_PAGE)) add(navigation.root, FRONT_PAGE)
  const listed = site.scans.map(({ file }) => {
    const key = site.pathOf(file)
    return { href: hrefOf(FRONT_PAGE, names.get(key) as string), text: index.pages[key]?.title || key }
  })
  output.add(FRONT_PAGE, () => layout(index.folder, [], pageList(index.folder, listed)))
  return { count: listed.length, messages: tidy([...messages, ...output.writeTo(out)]) }
}

/** Where each page goes. Of `a.md` and `a.mdx`, the second keeps its extension. */
function outputNames(paths: readonly string[]): Map<string, string> {
  const byName = new Map<string, string>()
  for (const path of paths) {
    const name = path.replace(/(?:\.\w+)?$/, '.html')
    byName.set(byName.has(name) ? `${path}.html` : name, path)
  }
  return new Map([...byName].map(([name, path]) => [path, name]))
}

function hrefOf(from: string, to: string): string {
  return encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`)).replaceAll(':', '%3A')
}
