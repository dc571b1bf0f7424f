import { resolve, sep } from 'node:path'
import type { MarkdownIt } from 'markdown-it'
import { escapeHtml } from '#core'
import { isInside, parseFrontMatter } from '#site'
import { codeOf, withCode } from '../shared/code-blocks.js'
import { MessageLog } from '../shared/message-log.js'
import { type IntegrationOptions, loadOptions, projectOf } from '../shared/options.js'
import { type SidebarItem, SphinxSite } from '../shared/sphinx-site.js'
import type { DevServer, SiteConfig, UserConfig } from './types.js'

type Env = { path?: string; realPath?: string; frontmatter?: unknown; title?: string }
type Render = (source: string, env?: Env) => string | Promise<string>

/** VitePress draws the sign of a permalink, and its search finds sections by them. */
const PERMALINK = { symbol: '\u200b' }

/**
 * Makes a VitePress site of the Sphinx or MyST project in its `srcDir`:
 * `export default withSphinx(defineConfig({ srcDir: 'docs' }))`. Use it in place of `withMarkmoor`.
 *
 * @param options They are laid over those of `markmoor.config`, and both over the project's own settings.
 */
export function withSphinx<Config extends object>(config: Config, options: IntegrationOptions = {}): Config {
  if (typeof config === 'function' || config instanceof Promise)
    throw new TypeError('markmoor: withSphinx takes the config as an object.')
  const { markdown, vite, buildEnd } = config as UserConfig
  let open: (() => SphinxSite) | undefined
  let sphinx: SphinxSite
  let folder: string

  const plugin = {
    name: 'markmoor:sphinx',
    async config({ vitepress: site }: { vitepress: SiteConfig }) {
      if (open) return
      folder = resolve(site.srcDir)
      open = await opener(site, options)
      sphinx = open()
      adopt(site, sphinx)
    },
    configureServer(server: DevServer) {
      server.middlewares.use((...request) => sphinx.serve(...request))
      server.watcher.on('all', (_, file) => {
        if (!open || !isInside(folder, file) || !/\.(?:md|bib)$/.test(file)) return
        const { shown } = sphinx
        sphinx = open()
        for (const page of shown)
          for (const module of server.moduleGraph.getModulesByFile(page.replaceAll(sep, '/')) ?? [])
            server.reloadModule(module).catch(console.warn)
      })
    },
  }
  const extended: UserConfig = {
    markdown: {
      ...markdown,
      // VitePress keeps a page's HTML by its source, which an edit of another page leaves as it is.
      cache: false,
      config(md) {
        const result = markdown?.config?.(md)
        renderPagesOf(() => sphinx, md)
        return result
      },
    },
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), plugin] },
    async buildEnd(site) {
      sphinx.finish(site.outDir, (text) => site.logger.warn(text))
      await buildEnd?.(site)
    },
  }
  return { ...config, ...extended }
}

async function opener(site: SiteConfig, options: IntegrationOptions): Promise<() => SphinxSite> {
  const folder = resolve(site.srcDir)
  const { config, failOn } = await loadOptions(
    folder,
    { root: projectOf(folder), permalink: PERMALINK },
    options,
  )
  const log = new MessageLog(failOn, (line) => site.logger.warn(line))
  const hosting = {
    folder,
    base: site.site.base,
    hasFrontPage: false,
    urlOf: (name: string) => urlOf(site, name),
  }
  return () => new SphinxSite(config, hosting, log)
}

function urlOf({ rewrites, cleanUrls }: SiteConfig, name: string): string {
  const path = rewrites.map[`${name}.md`] ?? `${name}.md`
  return path.replace(/(^|\/)index\.md$/, '$1').replace(/\.md$/, cleanUrls ? '' : '.html')
}

/** Gives VitePress the project's pages, stylesheets and sidebar. */
function adopt(site: SiteConfig, sphinx: SphinxSite): void {
  const { head, themeConfig, base } = site.site
  const itemOf = ({ text, name, url, children }: SidebarItem): object => ({
    text: escapeHtml(text),
    link: name === undefined ? url : `/${urlOf(site, name)}`,
    ...(children.length > 0 && { items: children.map(itemOf), collapsed: name !== undefined }),
  })
  site.pages = site.pages.filter((path) => sphinx.files.has(path.replace(/\.md$/, '')))
  head.push(...sphinx.stylesheets.map((href) => ['link', { rel: 'stylesheet', href }]))
  const { sidebar = [] } = themeConfig
  if (Array.isArray(sidebar)) themeConfig.sidebar = [...sphinx.sidebar.map(itemOf), ...sidebar]
  if (sphinx.root) themeConfig.logoLink ??= base + urlOf(site, sphinx.root)
}

/** Has VitePress' parser give our HTML for each page, and read only its code. */
function renderPagesOf(current: () => SphinxSite, md: MarkdownIt): void {
  // Only VitePress 2 has the first.
  const method = 'renderAsync' in md ? 'renderAsync' : 'render'
  const methods = md as unknown as Record<typeof method, Render>
  const theirs = methods[method].bind(md)
  methods[method] = (source, env) => {
    const path = env?.realPath ?? env?.path
    if (!env || path === undefined) return theirs(source, env)
    const file = resolve(path)
    if (![...current().files.values()].includes(file)) return theirs('', env)
    const { html, title, frontMatter } = current().page(file)
    const complete = (code: string) => {
      Object.assign(env, { title, frontmatter: parseFrontMatter(frontMatter) })
      const body = withCode(html, code)
      // Vue would refuse raw HTML that a browser takes. The search index, which gives no `realPath`, reads it as it is.
      return env.realPath ? `<div v-html="${escapeHtml(JSON.stringify(body))}"></div>` : body
    }
    const code = theirs(codeOf(html), env)
    return typeof code === 'string' ? complete(code) : code.then(complete)
  }
}
