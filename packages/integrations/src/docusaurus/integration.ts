import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config, Message, Results, SiteIndex } from '#core'
import { DOCUSAURUS_BOXES, type DocusaurusBuild, docusaurusBuild } from '#profiles'
import { encodePath } from '#site'
import { generatorBoxes } from '../shared/boxes.js'
import { LiveIndex } from '../shared/live-index.js'
import { MessageLog } from '../shared/message-log.js'
import { type IntegrationOptions, type LoadedOptions, loadOptions } from '../shared/options.js'
import { markBox } from '../shared/remark-boxes.js'
import { contextOf } from '../shared/site-context.js'
import { stylesheetFile } from '../shared/stylesheet.js'
import type { LoadContext, LoaderContext } from './types.js'

/** The options that give a heading another id than Docusaurus would. */
const ID_OPTIONS = [
  'prefix',
  'namespaceBelow',
  'reserved',
  'slugger',
  'overrides',
  'levels',
  'idSyntax',
] as const

/** Docusaurus loads its config, and us with it, anew for each locale. The log outlives that, so that it repeats nothing. */
const LOGS = Symbol.for('markmoor.docusaurus.logs')

/** Markmoor in one locale of a Docusaurus site. */
export class Integration {
  readonly config: Config
  /** Whether the options ask for no other ids than Docusaurus' own. */
  readonly hasOwnIds: boolean
  /** One for each scope of labels, by its folder. */
  private readonly indexes = new Map<string, LiveIndex>()
  private readonly log: MessageLog
  /** A file that changes when an index does. The bundler knows by it when to compile a referring page again. */
  private readonly stampFile: string
  private readonly compiled = new Map<string, { dependencies: readonly string[]; hasMessages: boolean }>()
  private pages: ReturnType<DocusaurusBuild['readPages']>

  static async load(context: LoadContext, given: IntegrationOptions): Promise<Integration> {
    const build = docusaurusBuild(
      () => contextOf(context.siteDir),
      context.siteConfig,
      context.localizationDir,
    )
    const directives = { ...generatorBoxes(DOCUSAURUS_BOXES, markBox), ...build.options.directives }
    // The theme gives a title no id, so a contents list leaves it out.
    const defaults = { ...build.options, directives, toc: { minLevel: 2 } }
    return new Integration(context, build, await loadOptions(context.siteDir, defaults, given))
  }

  private constructor(
    private readonly context: LoadContext,
    private readonly build: DocusaurusBuild,
    private readonly options: LoadedOptions,
  ) {
    const { config, failOn } = options
    this.config = config
    this.hasOwnIds =
      config.style === build.options.style && ID_OPTIONS.every((name) => config[name] === undefined)
    this.stampFile = join(context.generatedFilesDir, 'markmoor', hashOf(context.localizationDir))
    const shared = globalThis as { [LOGS]?: Map<string, MessageLog> }
    shared[LOGS] ??= new Map()
    const key = `${context.siteDir} ${failOn}`
    this.log = shared[LOGS].get(key) ?? new MessageLog(failOn)
    shared[LOGS].set(key, this.log)
    this.pages = build.readPages()
  }

  /** The plugin that brings the stylesheet, follows edits, and fails the build. */
  plugin(): object {
    const refresh = () => this.refresh()
    const loader = join(dirname(fileURLToPath(import.meta.url)), 'loader.js')
    const track = (page: LoaderContext) => this.track(page)
    const followEdits = {
      apply: (compiler: { hooks: { watchRun: { tap(name: string, run: () => void): void } } }) =>
        compiler.hooks.watchRun.tap('markmoor', refresh),
    }
    return {
      name: 'markmoor',
      getClientModules: () => [stylesheetFile()],
      loadContent: refresh,
      configureWebpack: () => ({
        plugins: [followEdits],
        // Docusaurus takes any rule whose `test` fits MDX for a content plugin's.
        module: { rules: [{ resource: /\.mdx?$/i, enforce: 'post', use: [{ loader, options: { track } }] }] },
      }),
      postBuild: () => this.log.failIfAsked(),
    }
  }

  /** The index in which a page's references are looked up. */
  indexFor(file: string): SiteIndex {
    return this.liveIndexOf(file).index
  }

  /** Takes note of a page that has been compiled. */
  report(file: string, { dependencies }: Results, messages: readonly Message[]): void {
    this.compiled.set(file, { dependencies, hasMessages: messages.length > 0 })
    this.log.report(file, messages)
  }

  /** Whether a file is a page by itself, as a partial is not. */
  isPage(file: string): boolean {
    return this.pages.urls.has(file)
  }

  private liveIndexOf(file: string): LiveIndex {
    const { folder } = this.pages.scopeOf(file)
    const live =
      this.indexes.get(folder) ??
      new LiveIndex(this.config, {
        folder,
        files: () => this.pages.scopeOf(file).files,
        urlOf: (_path, _frontMatter, page) => encodePath(this.pages.urls.get(page) ?? ''),
      })
    this.indexes.set(folder, live)
    return live
  }

  private refresh(): void {
    this.pages = this.build.readPages()
    const indexes = [...new Set([...this.pages.urls.keys()].map((file) => this.liveIndexOf(file)))]
    for (const live of indexes) live.refresh()
    this.log.report(
      this.context.siteDir,
      indexes.flatMap(({ messages }) => messages),
    )
    const stamp = hashOf(JSON.stringify(indexes.map(({ index }) => index)))
    if (existsSync(this.stampFile) && readFileSync(this.stampFile, 'utf8') === stamp) return
    mkdirSync(dirname(this.stampFile), { recursive: true })
    writeFileSync(this.stampFile, stamp)
  }

  /** Tells the bundler what a page depends on, for the dev server and for the cache between builds. */
  private track(page: LoaderContext): void {
    const file = page.resourcePath
    const compiled = this.compiled.get(file)
    if (!compiled) return
    for (const dependency of compiled.dependencies) page.addDependency(resolve(dependency))
    if (this.options.configFile) page.addDependency(this.options.configFile)
    if (!this.isPage(file) || this.liveIndexOf(file).refersToOthers(file)) page.addDependency(this.stampFile)
    // A page from the cache would not be read, and its messages would be missing from the next build.
    if (compiled.hasMessages) page.cacheable(false)
  }
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}
