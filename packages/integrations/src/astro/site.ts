import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Message, SiteIndex } from '#core'
import { type AstroScope, astroScopes } from '#profiles'
import { encodePath, textOf } from '#site'
import { LiveIndex } from '../shared/live-index.js'
import { MessageLog } from '../shared/message-log.js'
import type { LoadedOptions } from '../shared/options.js'
import { contextOf } from '../shared/site-context.js'
import type { AstroConfig } from './types.js'

/** Whether a site has Starlight. */
export const hasStarlight = ({ integrations }: AstroConfig): boolean =>
  integrations.some(({ name }) => name === '@astrojs/starlight')

/** The indexes and the messages of one Astro site. */
export class AstroSite {
  readonly log: MessageLog
  /** Changes whenever a page that Astro has cached could come out differently. */
  fingerprint = ''
  private readonly indexes = new Map<string, LiveIndex>()
  private scopes = new Map<string, AstroScope>()
  private localeOf = new Map<string, string>()
  /** A file that is there if the last run had messages. Its pages must then be read again, or the log would lack them. */
  private readonly faultFlag: string
  private readonly run: string

  constructor(
    public astro: AstroConfig,
    readonly options: LoadedOptions,
  ) {
    this.log = new MessageLog(options.failOn)
    this.faultFlag = fileURLToPath(new URL('markmoor-had-messages', astro.cacheDir))
    this.run = existsSync(this.faultFlag) ? randomUUID() : ''
  }

  /** Catches up with the disk, and gives the pages to render again. */
  refresh(): string[] {
    const { astro } = this
    const root = fileURLToPath(astro.root)
    const { base, trailingSlash, build, i18n } = astro
    const layout = { srcDir: fileURLToPath(astro.srcDir), base, trailingSlash, format: build.format }
    this.scopes = astroScopes(contextOf(resolve(root)), layout, hasStarlight(astro) ? { i18n } : undefined)
    this.localeOf = new Map(
      [...this.scopes].flatMap(([locale, { pages }]) =>
        pages.filter((page) => !page.isFallback).map(({ file }) => [file, locale]),
      ),
    )
    const indexes = [...this.scopes].map(([locale, { folder }]) => this.indexOf(locale, folder))
    const stale = indexes.flatMap((live) => live.refresh())
    this.log.report(
      root,
      indexes.flatMap(({ messages }) => messages),
    )

    const { config, configFile } = this.options
    const isReferredTo = indexes.some((live) =>
      [...this.localeOf.keys()].some((file) => live.refersToOthers(file)),
    )
    const read = [configFile ?? [], this.includedFiles()].flat().map((file) => textOf(file))
    const state = [this.run, config, read, isReferredTo && indexes.map(({ index }) => index)]
    const text = JSON.stringify(state, (_, value) => (typeof value === 'function' ? String(value) : value))
    this.fingerprint = createHash('sha256').update(text).digest('hex')
    return stale
  }

  /** The files that any page includes. */
  includedFiles(): string[] {
    return [...this.indexes.values()].flatMap((live) => live.includedFiles())
  }

  /** The index in which a page's references are looked up. */
  indexFor(file: string): SiteIndex | undefined {
    return this.indexes.get(this.localeOf.get(file) ?? '')?.index
  }

  /** Takes all the messages that a page has now. */
  report(file: string, messages: readonly Message[]): void {
    this.log.report(file, messages)
    if (messages.length === 0) return
    this.hasMessages = true
    mkdirSync(dirname(this.faultFlag), { recursive: true })
    writeFileSync(this.faultFlag, '')
  }

  /** Ends a build. Throws if the options say that its messages fail it. */
  finish(): void {
    if (!this.hasMessages) rmSync(this.faultFlag, { force: true })
    this.log.failIfAsked()
  }

  private hasMessages = false

  private indexOf(locale: string, folder: string): LiveIndex {
    const pages = () => this.scopes.get(locale)?.pages ?? []
    const live =
      this.indexes.get(locale) ??
      new LiveIndex(this.options.config, {
        folder,
        files: () => pages().map(({ file }) => file),
        urlOf: (_path, _frontMatter, file) =>
          encodePath(pages().find((page) => page.file === file)?.url ?? ''),
      })
    this.indexes.set(locale, live)
    return live
  }
}
