// The parts of VitePress and Vite that the integration uses.
import type { MarkdownIt } from 'markdown-it'
import type { Middleware } from '../shared/sphinx-site.js'

/** VitePress' `markdown` option. */
export interface MarkdownOptions {
  config?: (md: MarkdownIt) => unknown
  cache?: boolean
  anchor?: boolean | { slugify?: (text: string) => string; level?: number | number[] }
  container?: boolean | Record<string, unknown>
}

/** What a config file exports. */
export interface UserConfig {
  extends?: ConfigExport
  markdown?: MarkdownOptions
  vite?: { plugins?: unknown[] }
  buildEnd?: (site: SiteConfig) => unknown
}

/** The forms in which VitePress takes a config. */
export type ConfigExport = UserConfig | Promise<UserConfig> | ((...args: unknown[]) => ConfigExport)

/** The config once VitePress has resolved it. */
export interface SiteConfig {
  root: string
  srcDir: string
  outDir: string
  cleanUrls?: boolean
  site: { base: string; head: unknown[]; themeConfig: { sidebar?: unknown; logoLink?: unknown } }
  /** Only VitePress 2 has it. */
  publicDir?: string
  /** Paths from `srcDir`. */
  pages: string[]
  rewrites: { map: Record<string, string | undefined> }
  configDeps: string[]
  markdown: MarkdownOptions
  logger: { warn(line: string): void }
}

/** Vite's dev server. */
export interface DevServer {
  watcher: {
    add(files: readonly string[]): unknown
    on(event: 'all', listener: (event: string, file: string) => void): unknown
  }
  middlewares: { use(middleware: Middleware): unknown }
  moduleGraph: { getModulesByFile(file: string): Set<object> | undefined }
  reloadModule(module: object): Promise<void>
}
