import type { Feature } from './define/feature.js'
import { anything, aString, type Checks, checksOf, listOf, shape } from './options/checks.js'
import { CORE_CHECKS, oneOrMoreStrings } from './options/core-checks.js'
import { CORE_DEFAULTS, overDefaults } from './options/defaults.js'
import type { Options, Override, Settings } from './options/options.js'
import { ownOptions } from './options/page-data.js'
import type { HookLists, MarkupRunner, PassHooks, PluginParts, Setup } from './page/page.js'
import { Syntax } from './syntax/syntax.js'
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
  #runner: MarkupRunner | undefined
  #given: readonly Options[] = []
  #pageChecks: Checks = {}
  #root = ''
  #overrides: { fits: (path: string) => boolean; options: Override }[] = []
  readonly #setups = new Map<string, Setup>()
  readonly #siteChecks: Checks

  constructor({ defaults, siteChecks }: OtherOptions) {
    this.#defaults = { ...CORE_DEFAULTS, ...defaults }
    this.#siteChecks = siteChecks
  }

  /**
   * Adds a plugin's features, whose options are among the pipeline's. Without a `runner`, no role or
   * directive is read. Throws on a fault in the options.
   */
  add(
    added: readonly Feature[],
    options: unknown = {},
    runner: MarkupRunner | undefined = this.#runner,
  ): void {
    const features = [...new Set([...this.#features, ...added])]
    const given = [...this.#given, options as Options]
    const pageChecks: Checks = Object.assign(
      checksOf(this.#defaults, () => anything),
      CORE_CHECKS,
      runner?.checks,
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
    runner?.checkNames(partsOf(features, settings), [settings, ...overrides])

    this.#features = features
    this.#runner = runner
    this.#given = given
    this.#pageChecks = pageChecks
    this.#root = root
    this.#overrides = overrides.map((override) => ({ fits: globMatcher(override.files), options: override }))
    this.#setups.clear()
  }

  /** How the page at `path` is read. `pageData` is what the caller left where the results go, and `root` replaces that option for its files. */
  setupFor(path: string | undefined, pageData?: unknown, root?: string): Setup {
    const fromRoot =
      path && this.#overrides.length > 0 && (relativePath(this.#root, path) ?? normalizePath(path))
    const fitting = this.#overrides.map(({ fits }) => typeof fromRoot === 'string' && fits(fromRoot))
    const layers = () => this.#overrides.flatMap(({ options }, index) => (fitting[index] ? options : []))
    const own = ownOptions(pageData)
    if (own) shape(this.#pageChecks)(own, "the page's options")
    if (own || root) return this.#setUp([...layers(), { ...own, root }])
    const key = fitting.join()
    if (!this.#setups.has(key)) this.#setups.set(key, this.#setUp(layers()))
    return this.#setups.get(key) as Setup
  }

  #setUp(layers: readonly object[]): Setup {
    const runner = this.#runner
    const settings = overDefaults<Settings>(this.#defaults, [...this.#given, ...layers])
    const own = partsOf(this.#features, settings)
    const parts = runner?.complete(own, settings) ?? own
    const syntax = new Syntax(parts, settings)
    runner?.extend(syntax)
    return { syntax, hooks: hookListsOf(parts), runner }
  }
}

function partsOf(features: readonly Feature[], settings: Settings): PluginParts[] {
  return features.map((feature) => feature.setup(settings, settings, { roles: {}, directives: {} }))
}

function hookListsOf(parts: readonly PassHooks[]): HookLists {
  const names = [
    'substitute',
    'replaceOutput',
    'gather',
    'identify',
    'number',
    'resolveLink',
    'filledAddress',
    'finish',
  ] as const
  const lists = names.map((name) => [name, parts.flatMap<unknown>((each) => each[name] ?? [])])
  return Object.fromEntries(lists)
}
