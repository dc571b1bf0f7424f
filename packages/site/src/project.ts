import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type Config, globMatcher, type Sequence, type Settings, type SiteIndex } from '#core'
import { attachAll, createEngine } from '#preset'
import { isFolder, pathFrom } from './files/paths.js'
import { type Found, findPages } from './files/walk.js'
import { InputError } from './input-error.js'
import { Parser } from './pages/parser.js'
import { type Scan, scanPage } from './pages/scan.js'

/** Hears how far a step over many pages has come. */
export type Progress = (step: string, done: number, total: number) => void

/** The pages under one config. Each is read once, when it is first needed. */
export class Project {
  readonly root: string
  readonly config: Config
  /** The folders of the `linkRoot` option, in full. */
  readonly linkRoots: readonly string[]
  readonly parser: Parser
  private readonly engine = createEngine()
  private readonly scans = new Map<string, Scan>()
  private readonly walks = new Map<string, Found>()

  constructor(
    config: Config,
    private readonly progress?: Progress,
  ) {
    // This throws on a fault in the options, before any is used.
    attachAll(this.engine, config)
    const { site: _, ...options } = config
    this.root = resolve(config.root ?? '')
    this.config = { ...options, root: this.root }
    attachAll(this.engine, this.config)
    this.linkRoots = [config.linkRoot ?? []].flat().map((folder) => resolve(this.root, folder))
    this.parser = new Parser(this.config)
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

  /** What a page holds, read with no index of its site. */
  scan(file: string): Scan {
    const scan = this.scans.get(file) ?? scanPage(this.parser, file)
    this.scans.set(file, scan)
    return scan
  }

  /** Does some work on each of many pages, and tells how far it has come. */
  each<Item, Result>(step: string, items: readonly Item[], work: (item: Item) => Result): Result[] {
    return items.map((item, index) => {
      this.progress?.(step, index + 1, items.length)
      return work(item)
    })
  }

  /** A parser that resolves references across pages. */
  parserWith(site: SiteIndex, options?: Config): Parser {
    return new Parser({ ...options, ...this.config, site })
  }

  /** Whether the names of a kind of target are apart from labels. */
  hasOwnNames(file: string, sequence: Sequence | undefined): boolean {
    return this.engine.setupFor(file).syntax.hasOwnNames(sequence)
  }

  /** The options in force for a page. */
  settingsOf(file: string): Settings {
    return this.engine.setupFor(file).syntax.settings
  }

  /** Whether the config names the style of a page's ids. */
  choosesStyle(file: string): boolean {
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
