// The parts of Astro's types that we use. Astro is an optional peer, so they are not imported.
import type { Middleware } from '../shared/sphinx-site.js'

/** A node of a Markdown tree. */
export interface TreeNode {
  type: string
  value?: string
  name?: string
  children?: TreeNode[]
  data?: { hName?: string; hProperties?: Record<string, unknown>; hChildren?: unknown[] }
}

/** A page in remark. */
export interface PageFile {
  path?: string
  value: unknown
  data: { markmoor?: object; astro?: { isChangedByMarkmoor?: boolean } }
}

/** `markdown.processor`, which Astro 5 does not have. */
export interface Processor {
  name: string
  options: {
    remarkPlugins?: unknown[]
    rehypePlugins?: unknown[]
    mdastPlugins?: unknown[]
    smartypants?: unknown
    features?: { gfm?: unknown; smartPunctuation?: unknown; directive?: unknown }
  }
  createRenderer(
    shared: object,
  ): Promise<{ render(text: string, page?: { fileURL?: URL }): Promise<unknown> }>
  createMdxRenderer(
    shared: object,
    mdx: object,
  ): Promise<{ process(text: string, path: string, frontMatter: object): Promise<unknown> }>
}

/** Astro's config, with its defaults filled in. */
export interface AstroConfig {
  root: URL
  srcDir: URL
  cacheDir: URL
  base: string
  trailingSlash: string
  build: { format: string }
  i18n?: unknown
  integrations: { name: string }[]
  markdown: {
    processor?: Processor
    remarkPlugins?: unknown[]
    rehypePlugins?: unknown[]
    smartypants?: unknown
  }
}

/** What `astro:config:setup` is given. */
export interface SetupContext {
  config: AstroConfig
  addWatchFile(path: string): void
  injectScript(stage: 'page-ssr', code: string): void
}

/** What a plugin of Starlight is given. */
export interface StarlightContext {
  config: { sidebar?: unknown[]; head?: unknown[] }
  astroConfig: AstroConfig
  updateConfig(config: object): void
  addIntegration(integration: object): void
}

/** What the loader of a collection is given. */
export interface LoaderContext {
  store: {
    set(entry: object): unknown
    delete(id: string): void
    entries(): [string, { digest?: unknown }][]
  }
  parseData(entry: { id: string; data: object; filePath: string }): Promise<object>
  renderMarkdown(text: string, page: { fileURL: URL }): Promise<{ html: string }>
}

interface ModuleGraph {
  getModulesByFile(file: string): Set<unknown> | undefined
  invalidateModule(module: unknown): void
}

/** What `astro:server:setup` is given. */
export interface ServerContext {
  server: {
    watcher: {
      add(files: string[]): void
      on(event: 'all', listener: (event: string, file: string) => void): void
    }
    middlewares: { use(middleware: Middleware): unknown }
    environments: Record<string, { moduleGraph: ModuleGraph }>
    ws: { send(message: { type: 'full-reload' }): void }
  }
  logger: { error(message: string): void }
  refreshContent(options: object): Promise<void>
}
