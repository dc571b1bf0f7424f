// MkDocs rewrites a Markdown link that names a file of the docs folder, and leaves every other to the browser.
import { dirname, join, posix } from 'node:path'
import type { LinkToFollow, Route, ServedPage, SiteContext } from '#site/public'
import { fieldsIn } from '../shared/fields.js'
import { isInside, pathFrom, stemOf } from '../shared/tools.js'
import { type MkDocsConfig, pluginsNamed } from './config.js'
import { type DocsFiles, isMarkdown } from './files.js'

/** Plugins that add pages of which the docs folder has no trace. */
const MAKES_PAGES =
  /^(?:monorepo|multirepo|api-autonav|mkdocs-autoapi|mkapi|mkdoxy|doxygen|gallery|coverage|projects|simple|typedoc)$/
/** Plugins that find a file by its name alone. */
const FINDS_BY_NAME = /^(?:autolinks|ezlinks|roamlinks|obsidian-bridge)$/
/** What the themes and the usual plugins write. */
const BUILT_FILES =
  /^(?:(?:404|search)\.html|sitemap\.xml(?:\.gz)?|objects\.inv|llms(?:-full)?\.txt|feed_\w+\.\w+|search\/\w+\.js(?:on)?|img\/favicon\.ico|assets\/images\/(?:favicon\.png|social\/.+)|assets\/(?:javascripts|stylesheets)\/.+\.min\.\w+)$/

/** The rules for the links of one site. */
export class LinkRules {
  private readonly rootsAtDocs: boolean
  private readonly scripts: string

  constructor(
    private readonly config: MkDocsConfig,
    private readonly context: SiteContext,
    private readonly docs: string,
    private readonly files: DocsFiles,
  ) {
    const validation = fieldsIn(config.fields, 'validation')
    this.rootsAtDocs =
      (fieldsIn(validation, 'links').absolute_links ?? validation.absolute_links) === 'relative_to_docs'
    this.scripts = pluginsNamed(config, 'gen-files')
      .flatMap(({ scripts }) => [scripts ?? []].flat())
      .map((script) => context.read(join(context.folder, String(script))) ?? '')
      .join('\n')
  }

  /** Where a link goes. One in a snippet counts from the page that shows it. */
  follow({ path, syntax }: LinkToFollow, from: ServedPage): Route {
    const { docs, files } = this
    const isRooted = path.startsWith('/')
    const file = join(isRooted ? docs : dirname(from.file), path)
    const source = pathFrom(docs, file)
    const byName = !path.includes('/') && this.hasPlugin(FINDS_BY_NAME) ? files.findByName(path) : undefined
    const found = files.find(source, from) ?? (byName && join(docs, byName))
    if (syntax !== 'markdown' || (isRooted && !this.rootsAtDocs)) {
      const hint = isRooted
        ? 'MkDocs rewrites no link that starts with "/".'
        : 'MkDocs rewrites no link in raw HTML.'
      return { kind: 'url', path, ...(found && { hint }) }
    }
    if (found) return { kind: 'file', file: found }
    const reason = this.mayBeMade(source)
    if (reason && isMarkdown(path)) return { kind: 'unchecked', reason }
    if (!isInside(docs, file) && this.context.isFile(file))
      return { kind: 'broken', message: `"${path}" is outside the docs folder, so MkDocs does not serve it.` }
    if (isMarkdown(path) && isInside(docs, file)) return { kind: 'file', file }
    const meant = [`${source.replace(/\.html$/, '')}.md`, posix.join(source, 'index.md')]
      .map((each) => files.find(each, from))
      .find(Boolean)
    return {
      kind: 'url',
      path,
      ...(meant && { hint: `Did you mean "${pathFrom(dirname(from.file), meant)}"?` }),
    }
  }

  /** Where an entry of `nav` goes. One that names no file is left to the browser, and counts from the site's top. */
  followEntry(path: string): Route {
    const validation = fieldsIn(this.config.fields, 'validation')
    const rule = fieldsIn(validation, 'nav').absolute_links ?? validation.absolute_links
    if (path.startsWith('/') && rule !== 'relative_to_docs') return { kind: 'url', path }
    const file = join(this.docs, path)
    const source = pathFrom(this.docs, file)
    const found = this.files.find(source)
    if (found) return { kind: 'file', file: found }
    if (!isMarkdown(path)) return { kind: 'url', path: path.replace(/^\//, '') }
    const reason = this.mayBeMade(source)
    return reason ? { kind: 'unchecked', reason } : { kind: 'file', file }
  }

  /** Why something may be built at a path from the site's top, of which the docs folder has no file. */
  mayBeMade(path: string): string | undefined {
    if (path.startsWith('../')) return undefined
    if (BUILT_FILES.test(path)) return 'the theme or a plugin may write that file'
    if (this.files.blogs.some((blog) => blog.mayList(path) || path === `${blog.folder}index.md`))
      return 'the blog plugin makes its lists of posts'
    const [first = ''] = path.split('/')
    const isNamed = first !== '' && ['"', "'"].some((quote) => this.scripts.includes(quote + stemOf(first)))
    const isForeign =
      this.hasPlugin(MAKES_PAGES) && path.includes('/') && !this.context.isFolder(join(this.docs, first))
    return isNamed || isForeign ? 'a plugin may make that page' : undefined
  }

  private hasPlugin(names: RegExp): boolean {
    return this.config.plugins.some(([name]) => names.test(name))
  }
}
