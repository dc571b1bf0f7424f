// The parts of Docusaurus' and its bundler's types that we use. Docusaurus is an optional peer, so they are not imported.

/** An entry of `plugins` or `presets`. */
export type Entry = unknown

/** What `docusaurus.config` exports, once called and awaited. */
export interface SiteConfig {
  plugins?: Entry[]
  presets?: Entry[]
}

/** The options by which a plugin sets up MDX. */
export interface MdxOptions {
  beforeDefaultRemarkPlugins?: Entry[]
  remarkPlugins?: Entry[]
  beforeDefaultRehypePlugins?: Entry[]
  rehypePlugins?: Entry[]
}

/** What a plugin is told of the site, in one locale. */
export interface LoadContext {
  siteDir: string
  generatedFilesDir: string
  localizationDir: string
  siteConfig: object
}

/** What a loader of webpack or Rspack is told of a file. */
export interface LoaderContext {
  resourcePath: string
  addDependency(file: string): void
  cacheable(flag: boolean): void
}

/** A node of a page. */
export interface TreeNode {
  type: string
  depth?: number
  value?: string
  children?: TreeNode[]
  data?: { hName?: string; hProperties?: Record<string, unknown> }
}
