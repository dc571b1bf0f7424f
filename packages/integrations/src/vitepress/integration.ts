import { existsSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import type { MarkdownIt } from 'markdown-it'
import type { Config, Message, SiteIndex } from '#core'
import markmoor from '#markdown-it'
import { vitePressLines } from '#profiles'
import { encodePath, textOf } from '#site'
import { LiveIndex } from '../shared/live-index.js'
import { leavePlainMath } from '../shared/markdown-it-math.js'
import { afterEachRender, placeMessages } from '../shared/markdown-it-messages.js'
import { MessageLog } from '../shared/message-log.js'
import { type IntegrationOptions, loadOptions } from '../shared/options.js'
import { defaultsFor, slugifyOf } from './defaults.js'
import { followEdits } from './dev-server.js'
import { useRealPath } from './real-path.js'
import type { DevServer, MarkdownOptions, SiteConfig } from './types.js'

/** What is known once VitePress has resolved its config. */
interface Loaded {
  site: SiteConfig
  config: Config
  live: LiveIndex
  log: MessageLog
}

const NEVER_JOINED =
  'Markmoor read no page, since another markdown.config took the place of its own. Put withMarkmoor around the outermost config.'

const idsByPages = new WeakMap<SiteIndex['pages'], Set<string>>()

/** Markmoor in one VitePress site. VitePress makes its parser before or after Vite's hooks run, so each waits for the other. */
export class Integration {
  private loading: Promise<Loaded> | undefined
  private loaded: Loaded | undefined
  private hasParser = false
  private readonly waiting: MarkdownIt[] = []

  constructor(
    private readonly markdown: MarkdownOptions,
    private readonly options: IntegrationOptions,
  ) {}

  /** Adds Markmoor to VitePress' parser. */
  join(md: MarkdownIt): void {
    this.hasParser = true
    if (this.loaded) attach(md, this.loaded)
    else this.waiting.push(md)
  }

  /** VitePress 2 passes each link's fragment through this, which must not change one that is an id already. */
  slugify(text: string): string {
    const pages = this.loaded?.live.index.pages ?? {}
    const ids =
      idsByPages.get(pages) ??
      new Set(Object.values(pages).flatMap(({ anchors }) => anchors.map(({ id }) => id)))
    idsByPages.set(pages, ids)
    return ids.has(text) ? text : slugifyOf(this.markdown)(text)
  }

  /** The plugin that loads the options, follows edits, and fails the build. */
  vitePlugin(): object {
    let isBuild = false
    return {
      name: 'markmoor',
      config: async ({ vitepress }: { vitepress: SiteConfig }, { command }: { command: string }) => {
        isBuild = command === 'build'
        // VitePress keeps a page's HTML by its source, which an edit of another page leaves as it is.
        if (!isBuild) vitepress.markdown.cache = false
        this.loading ??= this.load(vitepress)
        this.loaded = await this.loading
        for (const md of this.waiting.splice(0)) this.join(md)
      },
      configureServer: (server: DevServer) => {
        const { loaded } = this
        if (loaded) followEdits(server, loaded.site, loaded.live, () => refresh(loaded))
      },
      buildEnd: (error?: Error) => {
        if (!isBuild || error) return
        if (!this.hasParser) this.loaded?.site.logger.warn(NEVER_JOINED)
        this.loaded?.log.failIfAsked()
      },
    }
  }

  private async load(site: SiteConfig): Promise<Loaded> {
    const { config, failOn, configFile } = await loadOptions(
      site.root,
      defaultsFor(this.markdown, majorOf(site)),
      this.options,
    )
    // VitePress starts anew when one of these files changes.
    if (configFile) site.configDeps.push(configFile.replaceAll(sep, '/'))
    const live = new LiveIndex(config, {
      folder: resolve(site.srcDir),
      // The pages of a dynamic route have no file.
      files: () => site.pages.map((page) => resolve(site.srcDir, page)).filter((file) => existsSync(file)),
      // VitePress gives such a link its base, and the ending that `cleanUrls` asks for.
      urlOf: (path) => `/${encodePath(site.rewrites.map[path] ?? path)}`,
    })
    const loaded = { site, config, live, log: new MessageLog(failOn, (line) => site.logger.warn(line)) }
    refresh(loaded)
    return loaded
  }
}

function majorOf(site: SiteConfig): number {
  return site.publicDir === undefined ? 1 : 2
}

function refresh({ site, live, log }: Loaded): string[] {
  const stale = live.refresh()
  log.report(site.srcDir, live.messages)
  return stale
}

function attach(md: MarkdownIt, { site, config, live, log }: Loaded): void {
  // `{#id}` is left to VitePress, which would otherwise take the braces before it for attributes.
  md.use(markmoor, { idSyntax: ['comment'], ...config, site: live.index })
  if (!config.numberAll) leavePlainMath(md)
  md.use(useRealPath)
  afterEachRender(md, ({ realPath: page, content }, source, messages) => {
    // The search index and content loaders render pages too, with no `realPath`.
    if (typeof page !== 'string') return
    const parsed = typeof content === 'string' ? content : source
    const placed = (all: Message[]) =>
      placeMessages(all, page, parsed, vitePressLines(page, site.srcDir, majorOf(site), textOf))
    log.report(page, messages.length > 0 ? placed(messages) : [])
  })
}
