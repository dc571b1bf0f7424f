import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { type Config, globMatcher, hasOwnNames, type Sequence, type Settings } from '#core'
import { validateConfig } from '#preset'
import type { ScanCache } from '../cache/scan-cache.js'
import { isFolder, isInside, pathFrom } from '../files/paths.js'
import { despiteGit, type Found, findPages } from '../files/walk.js'
import { InputError } from '../input-error.js'
import { Folders } from '../links/folders.js'
import type { Scan } from '../pages/scan.js'
import type { ProfileSet } from '../profile/questions.js'
import type { Generator, Purpose } from './generator.js'
import { SiteFinder } from './site-finder.js'

/** Hears how far a step over many pages has come. */
export type Progress = (step: string, done: number, total: number) => void

/** The pages under one config. Each is read once, when it is first needed. */
export class Project {
  readonly root: string
  readonly config: Config & { root: string }
  /** The folders of the `linkRoot` option, in full. */
  readonly linkRoots: readonly string[]
  /** The files as they were when first asked for. Whoever changes one needs a new project. */
  readonly folders: Folders = new Folders()
  private readonly finder: SiteFinder
  private readonly walks = new Map<string, Found>()
  private readonly built = new Map<string, Found>()
  private isWanted: ((file: string) => boolean) | undefined

  constructor(
    config: Config,
    readonly profiles: ProfileSet,
    private readonly progress?: Progress,
    purpose: Purpose = 'inspect',
  ) {
    // This throws on a fault in the options, before any is used.
    validateConfig(config)
    const { site: _, ...options } = config
    this.root = resolve(config.root ?? '')
    this.config = { ...options, root: this.root }
    this.linkRoots = [config.linkRoot ?? []].flat().map((folder) => resolve(this.root, folder))
    this.finder = new SiteFinder(this.config, profiles, purpose)
  }

  /** Another project with the same profiles, of which nothing is read yet. */
  with(config: Config, progress?: Progress): Project {
    return new Project(config, this.profiles, progress)
  }

  /** Takes scans from a cache, and adds to it. Call it before any page is read. */
  useCache(cache: ScanCache): void {
    this.finder.cache = cache
  }

  /**
   * Keeps to the pages of a folder's sites, those right in it and some `others`, if it has any site.
   * Gives the test by which a file is left out, or nothing if none is.
   */
  keepToSites(folder: string, others: ReadonlySet<string>): ((file: string) => boolean) | undefined {
    const sites = new Set(this.generatorsIn([folder]))
    if (sites.size === 0) return undefined
    const isWanted = (file: string) =>
      dirname(file) === folder || others.has(file) || sites.has(this.generatorOf(file))
    this.isWanted = isWanted
    this.built.clear()
    return (file) => !isWanted(file)
  }

  /** The pages that some paths mean: each file, and what is in each folder. */
  find(paths: readonly string[]): Found {
    const found = paths.map((path): Found => {
      if (!existsSync(path)) throw new InputError(`There is no file or folder ${path}.`)
      return isFolder(path) ? this.walk(path) : { files: [path], failures: [] }
    })
    return {
      files: [...new Set(found.flatMap(({ files }) => files))],
      failures: found.flatMap(({ failures }) => failures),
    }
  }

  /**
   * What `find` gives, and the pages that a generator builds from those folders though git ignores them.
   * A tool writes such pages, so they are read and never edited.
   */
  findBuilt(paths: readonly string[]): Found {
    const key = paths.join('\0')
    const found = this.built.get(key) ?? this.findBuiltAnew(paths)
    this.built.set(key, found)
    return found
  }

  private findBuiltAnew(paths: readonly string[]): Found {
    const { files: all, failures } = this.find(paths)
    const files = this.isWanted ? all.filter(this.isWanted) : all
    const known = new Set(files)
    const generators = new Set(files.map((file) => this.generatorOf(file)))
    const others = [...generators].flatMap((generator) =>
      generator.urls.files.filter((file) => !known.has(file) && this.generatorOf(file) === generator),
    )
    const ignored = paths.flatMap((path) => despiteGit(others, path, this.root, this.config.exclude ?? []))
    return { files: [...new Set([...files, ...ignored])], failures }
  }

  /** The generators whose config files are in some folders, whether or not they have pages. */
  generatorsIn(paths: readonly string[]): Generator[] {
    const folders = paths.filter(isFolder)
    const isWithin = ({ context: { configFile } }: Generator) =>
      configFile !== undefined && folders.some((folder) => isInside(folder, configFile))
    return folders.length > 0 ? this.finder.sites.filter(isWithin) : []
  }

  /** The generator that builds a page. Text with no file is in no site. */
  generatorOf(file: string | undefined): Generator {
    return file === undefined ? this.finder.ofOthers : this.finder.of(file)
  }

  /** What a page holds, read with no index of its site. */
  scan(file: string): Scan {
    return this.generatorOf(file).scan(file)
  }

  /** Does some work on each of many pages, and tells how far it has come. */
  each<Item, Result>(step: string, items: readonly Item[], work: (item: Item) => Result): Result[] {
    return items.map((item, index) => {
      this.progress?.(step, index + 1, items.length)
      return work(item)
    })
  }

  /** Whether the names of a kind of target are apart from labels. */
  hasOwnNames(file: string, sequence: Sequence | undefined): boolean {
    return hasOwnNames(this.generatorOf(file).syntaxOf(file), sequence)
  }

  /** The options in force for a page. */
  settingsOf(file: string): Settings {
    return this.generatorOf(file).settingsOf(file)
  }

  /** Whether the config or the profile names the style of a page's ids. */
  choosesStyle(file: string): boolean {
    return this.namesStyle(file) || this.generatorOf(file).site.options.style !== undefined
  }

  /** Whether the user has named the style of a page's ids. */
  namesStyle(file: string): boolean {
    const { style, overrides = [] } = this.config
    const path = pathFrom(this.root, file)
    return (
      style !== undefined ||
      overrides.some((each) => each.style !== undefined && globMatcher(each.files)(path))
    )
  }

  private walk(folder: string): Found {
    const found = this.walks.get(folder) ?? findPages(folder, this.root, this.config.exclude ?? [])
    this.walks.set(folder, found)
    return found
  }
}
