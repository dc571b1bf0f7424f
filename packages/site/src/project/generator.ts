import type { Config, Engine, Settings, SiteIndex } from '#core'
import { type Attach, attachAll, attachAnchors, createEngine } from '#preset'
import { digestOf } from '../cache/keys.js'
import type { SiteScans } from '../cache/site-scans.js'
import { isInside } from '../files/paths.js'
import type { HostFile } from '../hosts/host-file.js'
import { hostFilesOf } from '../hosts/host-files.js'
import { UrlTable } from '../links/url-table.js'
import { Parser } from '../pages/parser.js'
import { type Scan, scanPage } from '../pages/scan.js'
import type { GeneratorSite, Profile, SiteContext } from '../profile/questions.js'

/**
 * Why pages are read: to `inspect` what the generator builds, for a `plugin` that runs in its build, or to
 * `render` them by ourselves.
 */
export type Purpose = 'inspect' | 'plugin' | 'render'

/** A config that sets one of these is that of a site which uses our markup. */
const MARKUP_OPTIONS = ['syntax', 'roles', 'directives', 'substitutions', 'features'] as const

/** One site's profile at work: its pages are read with the user's options laid over its own. */
export class Generator {
  readonly parser: Parser
  /** Whether roles, directives and labels are read. */
  readonly readsMarkup: boolean
  /** Whether the user's config is that of a site which uses our markup. */
  readonly hasMarkupOptions: boolean
  private readonly options: Config
  private readonly attach: Attach
  private readonly engine: Engine = createEngine()
  private readonly scans = new Map<string, Scan>()
  private table: UrlTable | undefined
  private hostFiles: HostFile[] | undefined

  constructor(
    readonly profile: Profile,
    readonly context: SiteContext,
    readonly site: GeneratorSite,
    purpose: Purpose,
    private readonly kept?: SiteScans,
  ) {
    const { config } = context
    this.hasMarkupOptions = MARKUP_OPTIONS.some((key) => config[key] !== undefined)
    this.readsMarkup = this.site.runsMarkmoor || purpose === 'plugin' || this.hasMarkupOptions
    this.attach = this.readsMarkup ? attachAll : attachAnchors
    this.options = layOver({ ...(!this.readsMarkup && { syntax: [] }), ...this.site.options }, config)
    attachAll(this.engine, this.options)
    this.parser = this.parserOf(this.options)
  }

  /** Whether the generator's own rules for links are known. */
  get isExact(): boolean {
    return this.site.follow !== undefined
  }

  /** What the built site has at each URL. */
  get urls(): UrlTable {
    this.table ??= new UrlTable(this.site, this.context, () => this.hosts)
    return this.table
  }

  /** The files in which its host is told to redirect. */
  get hosts(): readonly HostFile[] {
    this.hostFiles ??= this.site.pages ? hostFilesOf(this.site, this.context) : []
    return this.hostFiles
  }

  /** Whether a Markdown file is this site's. */
  owns(file: string): boolean {
    return this.site.owns?.(file) ?? this.site.pageFolders.some((folder) => isInside(folder, file))
  }

  /** What a page holds, read with no index of its site. */
  scan(file: string): Scan {
    const scan = this.scans.get(file) ?? this.scanWith(this.parser, file)
    this.scans.set(file, scan)
    return scan
  }

  /** Tells what pages hold once their references are resolved across pages. */
  scannerWith(site: SiteIndex): (file: string) => Scan {
    const parser = this.parserWith(site)
    const index = this.kept && digestOf(JSON.stringify(site))
    return (file) => this.scanWith(parser, file, index)
  }

  /** A parser that resolves references across pages. */
  parserWith(site: SiteIndex, defaults?: Config): Parser {
    return this.parserOf({ ...defaults, ...this.options, site })
  }

  /** How a page is read. */
  syntaxOf(file: string): ReturnType<Engine['setupFor']>['syntax'] {
    return this.engine.setupFor(file).syntax
  }

  /** The options in force for a page. */
  settingsOf(file: string): Settings {
    return this.syntaxOf(file).settings
  }

  private scanWith(parser: Parser, file: string, index?: string): Scan {
    const work = () => scanPage(parser, file, this.site)
    return this.kept ? this.kept.scan(file, work, index) : work()
  }

  private parserOf(options: Config): Parser {
    return new Parser(options, {
      attach: this.attach,
      reading: this.site.reading ?? {},
      top: this.context.top,
    })
  }
}

/** The user's options over the profile's. Tables of names are joined. */
function layOver(own: Config, given: Config): Config {
  const set: Config = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  const ownOverrides = (own.overrides ?? []).map((override) => ({
    ...Object.fromEntries(Object.entries(override).filter(([key]) => !(key in set))),
    files: override.files,
  }))
  return {
    ...own,
    ...set,
    ...(own.features && { features: [...own.features, ...(set.features ?? [])] }),
    ...(own.substitutions && { substitutions: { ...own.substitutions, ...set.substitutions } }),
    ...(own.titles && { titles: { ...own.titles, ...set.titles } }),
    ...(own.roles && { roles: { ...own.roles, ...set.roles } }),
    ...(own.directives && { directives: { ...own.directives, ...set.directives } }),
    ...(own.overrides && { overrides: [...ownOverrides, ...(set.overrides ?? [])] }),
  }
}
