import type { Feature } from '../feature.js'
import { Syntax } from '../syntax/syntax.js'
import { normalizePath, relativePath } from '../text/paths.js'
import { isRecord } from './checks.js'
import { globMatcher } from './glob.js'
import { refuseMisspeltNames } from './misspelt-names.js'
import type { Options, Override } from './options.js'
import { DEFAULTS, mergeOptions } from './settings.js'
import { validateConfig, validatePageOptions } from './validate.js'

const RESULT_KEYS = new Set(['toc', 'anchors', 'messages', 'dependencies'])

/** `toc` names a result and an option. For each such result, this has the option whose place it took. */
export const displaced: WeakMap<object, unknown> = new WeakMap()

/** The features and options of one pipeline. Every plugin that joins the pipeline adds to it. */
export class Engine {
  private readonly features = new Set<Feature>()
  private options: Options = {}
  private overrides: { fits: (path: string) => boolean; options: Override }[] = []
  private readonly compiled = new Map<string, Syntax>()

  /** Adds features and options. Throws on a fault in the options. */
  add(features: readonly Feature[], options: unknown = {}): void {
    validateConfig(options)
    const merged = mergeOptions(this.options, options)
    refuseMisspeltNames([...this.features, ...features], merged)
    for (const feature of features) this.features.add(feature)
    this.options = merged
    this.overrides = (this.options.overrides ?? []).map((override) => ({
      fits: globMatcher(override.files),
      options: override,
    }))
    this.compiled.clear()
  }

  /** How the page at `path` is read. `pageData` is what the caller left where the results go. */
  syntaxFor(path: string | undefined, pageData?: unknown): Syntax {
    const shared = this.syntaxForPath(path)
    const own = ownOptions(pageData)
    if (!own) return shared
    validatePageOptions(own)
    return new Syntax(shared.features, mergeOptions(shared.settings, own))
  }

  private syntaxForPath(path: string | undefined): Syntax {
    const fromRoot = path && this.overrides.length > 0 ? this.fromRoot(path) : undefined
    const fitting = this.overrides.map(({ fits }) => fromRoot !== undefined && fits(fromRoot))
    const key = fitting.join()
    let syntax = this.compiled.get(key)
    if (!syntax) {
      const layers = this.overrides.filter((_, index) => fitting[index]).map(({ options }) => options)
      syntax = new Syntax([...this.features], [this.options, ...layers].reduce(mergeOptions, DEFAULTS))
      this.compiled.set(key, syntax)
    }
    return syntax
  }

  private fromRoot(path: string): string {
    return relativePath(this.options.root ?? '', path) ?? normalizePath(path)
  }
}

/** What the caller left where the results go, less the results of an earlier render. */
export function ownOptions(pageData: unknown): Record<string, unknown> | undefined {
  if (!isRecord(pageData)) return undefined
  const entries = Object.entries(pageData).flatMap(([key, value]) => {
    const option = RESULT_KEYS.has(key) && Array.isArray(value) ? displaced.get(value) : value
    return option === undefined ? [] : [[key, option]]
  })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}
