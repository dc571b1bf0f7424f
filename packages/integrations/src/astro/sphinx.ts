import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isInside } from '#site'
import { MessageLog } from '../shared/message-log.js'
import { type IntegrationOptions, loadOptions, projectOf } from '../shared/options.js'
import { type Hosting, type SidebarItem, SphinxSite } from '../shared/sphinx-site.js'
import { addPages, afterDocsLoader, slugOf } from './sphinx-pages.js'
import type { AstroConfig, ServerContext, StarlightContext } from './types.js'

/**
 * A plugin of Starlight that adds the pages of a Sphinx or MyST project, and a sidebar for them:
 * `starlight({ title: 'Tides', plugins: [starlightSphinx('docs')] })`.
 *
 * @param folder The folder with `conf.py`, `myst.yml` or `_toc.yml`, counted from Astro's root.
 * @param options They are laid over those of `markmoor.config`, and both over the project's own settings.
 */
export function starlightSphinx(
  folder: string,
  options: IntegrationOptions = {},
): { name: string; hooks: { 'config:setup': (context: unknown) => Promise<void> } } {
  return {
    name: 'markmoor',
    hooks: { 'config:setup': (context) => setUp(context as StarlightContext, folder, options) },
  }
}

async function setUp(starlight: StarlightContext, given: string, options: IntegrationOptions): Promise<void> {
  const root = fileURLToPath(starlight.astroConfig.root)
  const folder = resolve(root, given)
  const { config, failOn } = await loadOptions(folder, { root: projectOf(folder) }, options)
  const log = new MessageLog(failOn)
  const open = () => new SphinxSite(config, hostingOf(starlight.astroConfig, folder), log)
  let sphinx = open()

  const { sidebar = [], head = [] } = starlight.config
  starlight.updateConfig({
    sidebar: [...sphinx.sidebar.map(itemOf), ...sidebar],
    head: [
      ...sphinx.stylesheets.map((href) => ({ tag: 'link', attrs: { rel: 'stylesheet', href } })),
      ...head,
    ],
  })
  const plugins = [afterDocsLoader((context) => addPages(sphinx, root, context))]
  starlight.addIntegration({
    name: 'markmoor:sphinx',
    hooks: {
      'astro:config:setup': ({ updateConfig }: { updateConfig(config: object): void }) =>
        updateConfig({ vite: { plugins } }),
      'astro:server:setup'({ server, logger, refreshContent }: ServerContext) {
        server.middlewares.use((...request) => sphinx.serve(...request))
        server.watcher.add([folder])
        server.watcher.on('all', (_, file) => {
          if (!isInside(folder, file) || !/\.(?:md|bib)$/.test(file)) return
          sphinx = open()
          refreshContent({}).catch((error) => logger.error(String(error)))
        })
      },
      'astro:build:done': ({ dir }: { dir: URL }) => sphinx.finish(fileURLToPath(dir), console.warn),
    },
  })
}

function hostingOf({ srcDir, base, build, trailingSlash }: AstroConfig, folder: string): Hosting {
  const own = join(fileURLToPath(srcDir), 'content/docs/index')
  const ending = build.format === 'file' ? '.html' : trailingSlash === 'never' ? '' : '/'
  return {
    folder,
    base: `/${base}/`.replace(/\/+/g, '/'),
    hasFrontPage: existsSync(`${own}.md`) || existsSync(`${own}.mdx`),
    urlOf: (name) => (name === 'index' ? '' : slugOf(name) + ending),
  }
}

/** A group of Starlight's is no link, so a page that has others below it comes first among them. */
function itemOf({ text: label, name, url, children }: SidebarItem): object {
  const own = name !== undefined ? { label, slug: slugOf(name) } : url && { label, link: url }
  if (own && children.length === 0) return own
  return { label, collapsed: Boolean(own), items: [...(own ? [own] : []), ...children.map(itemOf)] }
}
