import type { Feature } from './define/feature.js'
import { MARKUP_CHECKS } from './markup/checks.js'
import { refuseMisspeltNames } from './markup/misspelt-names.js'
import { partsOf, setupOf } from './markup/parts.js'
import { ByOptions } from './options/by-options.js'
import { anything, aString, type Checks, checksOf, listOf, shape } from './options/checks.js'
import { CORE_CHECKS, oneOrMoreStrings } from './options/core-checks.js'
import { CORE_DEFAULTS, overDefaults } from './options/defaults.js'
import type { Options, Override, Settings } from './options/options.js'
import { ownOptions } from './options/page-data.js'
import type { Setup } from './page/page.js'
import type { Duty } from './syntax/syntax.js'
import { globMatcher } from './text/glob.js'
import { normalizePath, relativePath } from './text/paths.js'

/** What a plugin must know of the options that are not its own, so that one object serves all plugins. */
export interface OtherOptions {
  /** The options of every plugin, with their defaults. */
  defaults: object
  /** The checks of the options that only a whole site has. */
  siteChecks: Checks
}

/** The features and options of one pipeline. Every plugin that joins the pipeline adds to it. */
export class Engine {
  readonly #defaults: object
  #features: readonly Feature[] = []
  #duties: readonly Duty[] = []
  #given: readonly Options[] = []
  #pageChecks: Checks = {}
  #root = ''
  #overrides: { fits: (path: string) => boolean; options: Override }[] = []
  readonly #setups = new Map<string, Setup>()
  readonly #ownSetups = new ByOptions<Setup>()
  readonly #siteChecks: Checks

  constructor({ defaults, siteChecks }: OtherOptions) {
    this.#defaults = { ...CORE_DEFAULTS, ...defaults }
    this.#siteChecks = siteChecks
  }

  /** Adds a plugin's features, whose options are among the pipeline's. Throws on a fault in the options. */
  add(added: readonly Feature[], options: unknown = {}, duties: readonly Duty[] = []): void {
    // The steps of the others build on the ids of headings.
    const goesFirst = duties.includes('headings')
    const features = [...new Set(goesFirst ? [...added, ...this.#features] : [...this.#features, ...added])]
    const given = [...this.#given, options as Options]
    const pageChecks: Checks = Object.assign(
      checksOf(this.#defaults, () => anything),
      CORE_CHECKS,
      MARKUP_CHECKS,
      ...features.map(({ checks }) => checks),
    )
    const overrideCheck = shape({ files: oneOrMoreStrings, ...pageChecks }, ['files'])
    const checks = {
      ...pageChecks,
      overrides: listOf(overrideCheck),
      root: aString,
      ...this.#siteChecks,
    }
    // An earlier plugin's options may have had no owner to check them until now.
    for (const each of given) shape(checks)(each, 'options')
    const settings = overDefaults<Settings & Options>(this.#defaults, given)
    const { root = '', overrides = [] } = settings
    const layers = [settings, ...overrides]
    const ofOptions = layers.flatMap(({ features = [] }) => features)
    refuseMisspeltNames(partsOf(inForce(features, ofOptions, settings), settings), layers)

    this.#features = features
    this.#duties = [...this.#duties, ...duties]
    this.#given = given
    this.#pageChecks = pageChecks
    this.#root = root
    this.#overrides = overrides.map((override) => ({ fits: globMatcher(override.files), options: override }))
    this.#setups.clear()
    this.#ownSetups.clear()
  }

  /** How the page at `path` is read. `pageData` is what the caller left where the results go, and `root` replaces that option for its files. */
  setupFor(path: string | undefined, pageData?: unknown, root?: string): Setup {
    const fromRoot =
      path && this.#overrides.length > 0 && (relativePath(this.#root, path) ?? normalizePath(path))
    const fitting = this.#overrides.map(({ fits }) => typeof fromRoot === 'string' && fits(fromRoot))
    const layers = () => this.#overrides.flatMap(({ options }, index) => (fitting[index] ? options : []))
    const own = ownOptions(pageData)
    const key = fitting.join()
    if (own || root) {
      return this.#ownSetups.get([key, own, root], () => {
        if (own) shape(this.#pageChecks)(own, "the page's options")
        return this.#setUp([...layers(), { ...own, root }])
      })
    }
    if (!this.#setups.has(key)) this.#setups.set(key, this.#setUp(layers()))
    return this.#setups.get(key) as Setup
  }

  #setUp(layers: readonly object[]): Setup {
    const settings = overDefaults<Settings>(this.#defaults, [...this.#given, ...layers])
    return setupOf(
      partsOf(inForce(this.#features, settings.features, settings), settings),
      settings,
      this.#duties,
    )
  }
}

/** The plugins' features, whose options are the pipeline's own, and then those of `features` options. */
function inForce(ofPlugins: readonly Feature[], given: readonly Feature[], settings: Settings): Feature[] {
  const lastOfEachName = new Map(given.map((feature) => [feature.name, feature])).values()
  return [...ofPlugins.map((feature) => ({ ...feature, options: settings })), ...lastOfEachName]
}
