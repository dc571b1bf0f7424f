// The settings of Astro and Starlight that move pages and ids, from the config's source.
import { join, resolve } from 'node:path'
import {
  Call,
  isFields,
  type JsConfig,
  knownText,
  REST,
  Unknown,
  usualValue,
  type Value,
  valueAt,
} from '#js-config'
import type { Assumption, SiteContext } from '#site/public'

/** Where an Astro site keeps its files, and how it spells its URLs. */
export interface AstroLayout {
  srcDir: string
  /** With `/` at both ends. */
  base: string
  trailingSlash: string
  /** `build.format` */
  format: string
}

/** The folders of a site's languages. `''` is the language that has none. */
export interface Locales {
  all: readonly string[]
  /** The one whose pages stand in for missing translations. */
  main: string
}

/** What the profile needs of a config. */
export interface StarlightSettings extends AstroLayout {
  siteUrl: string | undefined
  publicDir: string
  locales: Locales
  redirects: ReadonlyMap<string, string>
  assumptions: Assumption[]
}

const LANGUAGE_TAG = /^[a-z]{2}(?:-[a-z]{2,4})?$/i

/** The calls of a package's functions in a list, such as that of `starlight()` among the integrations. */
export function callsIn(list: Value, from?: string): Call[] {
  const value = list instanceof Call ? list : usualValue(list)
  if (Array.isArray(value)) return value.flatMap((each) => callsIn(each, from))
  return value instanceof Call && value.from === (from ?? value.from) ? [value] : []
}

/** The options that Starlight is given. */
export function starlightOptions({ value }: JsConfig): Value {
  const [call] = callsIn(valueAt(value, 'integrations'), '@astrojs/starlight')
  return call ? call.args[0] : new Unknown('the options of Starlight')
}

/** A base as Astro takes it, with `/` at both ends. */
export function asBase(base: string): string {
  return `/${base}/`.replace(/\/+/g, '/')
}

/** Reads the settings. Without a config they are the defaults. */
export function readSettings(config: JsConfig | undefined, context: SiteContext): StarlightSettings {
  const assumptions: Assumption[] = []
  const assume = (name: string, what: string) =>
    assumptions.push({
      assumed: `Astro's ${name} is computed, so ${what}.`,
      remedy: 'Write it out in the config.',
      leavesOpen: ['urls'],
    })
  if (config?.value instanceof Unknown) assume('config', 'the defaults are assumed')
  const astro = isFields(config?.value) ? config.value : {}

  const text = (name: string, fallback: string) => {
    const written = valueAt(astro, ...name.split('.'))
    const usual = usualValue(written)
    const value = typeof usual === 'string' ? usual : fallback
    if (written instanceof Unknown) assume(name, `"${value}" is assumed`)
    return value
  }
  const root = resolve(context.folder, text('root', '.'))
  const srcDir = resolve(root, text('srcDir', 'src'))

  let locales = config ? localesOf(starlightOptions(config), valueAt(astro, 'i18n')) : ONE_LANGUAGE
  if (!locales) {
    locales = guessLocales(context.filesIn(join(srcDir, 'content/docs')))
    assume('list of locales', 'each folder that is named like a language is taken for one')
  }

  const redirects = new Map<string, string>()
  const written = usualValue(valueAt(astro, 'redirects'))
  let knowsRedirects = written === undefined || (isFields(written) && !written[REST])
  for (const [from, entry] of Object.entries(isFields(written) ? written : {})) {
    const to = usualValue(isFields(entry) ? entry.destination : entry)
    if (typeof to === 'string') redirects.set(from, to)
    else knowsRedirects = false
  }
  if (!knowsRedirects) assume('list of redirects', 'only those that are written out are followed')

  return {
    srcDir,
    siteUrl: knownText(valueAt(astro, 'site')),
    publicDir: resolve(root, text('publicDir', 'public')),
    base: asBase(text('base', '/')),
    trailingSlash: text('trailingSlash', 'ignore'),
    format: text('build.format', 'directory'),
    locales,
    redirects,
    assumptions,
  }
}

const ONE_LANGUAGE: Locales = { all: [''], main: '' }

function localesOf(starlight: Value, i18n: Value): Locales | undefined {
  const locales = usualValue(valueAt(starlight, 'locales'))
  if (locales === undefined) return astroLocales(usualValue(i18n))
  if (!isFields(locales) || locales[REST]) return undefined
  const main = usualValue(valueAt(starlight, 'defaultLocale')) ?? 'root'
  const folderOf = (key: string) => (key === 'root' ? '' : key)
  return typeof main === 'string'
    ? { all: Object.keys(locales).map(folderOf), main: folderOf(main) }
    : undefined
}

/** The languages of Astro's own `i18n` setting, if they are known. */
export function astroLocales(i18n: Value): Locales | undefined {
  if (i18n === undefined) return ONE_LANGUAGE
  const [locales, main] = [valueAt(i18n, 'locales'), valueAt(i18n, 'defaultLocale')]
  if (!Array.isArray(locales) || typeof main !== 'string') return undefined
  const paths = locales.map((each) => (isFields(each) ? each.path : each))
  if (!paths.every((path) => typeof path === 'string')) return undefined
  const hasCode = (each: Value) => isFields(each) && [each.codes].flat().includes(main)
  const mainPath = paths[locales.findIndex(hasCode)] ?? main
  if (valueAt(i18n, 'routing', 'prefixDefaultLocale') === true) return { all: paths, main: mainPath }
  return { all: paths.map((path) => (path === mainPath ? '' : path)), main: '' }
}

function guessLocales(docs: readonly string[]): Locales {
  const tops = new Set(docs.map((path) => path.split('/', 1)[0] ?? ''))
  const all = [...tops].filter((name) => LANGUAGE_TAG.test(name))
  return all.includes('en') ? { all, main: 'en' } : { all: ['', ...all], main: '' }
}
