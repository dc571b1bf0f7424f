// The settings of docusaurus.config that move pages and ids.

import { resolve } from 'node:path'
import { isFields, type JsConfig, knownText, usualValue, type Value, valueAt } from '#js-config'
import type { SiteContext } from '#site/public'
import { docusaurusIn } from './id-writing.js'
import { type Plugins, pluginsOf } from './plugins.js'
import { SettingReader } from './setting-reader.js'

/** A language of the site, each of which is built by itself. */
export interface Locale {
  name: string
  /** The URL of its top, which ends in `/`. */
  base: string
  /** Where its translations are. */
  folder: string
}

/** What is known of a site from its config. */
export interface Settings {
  folder: string
  /** The default one is first. */
  locales: [Locale, ...Locale[]]
  siteUrl: string | undefined
  trailingSlash: boolean | undefined
  staticFolders: string[]
  /** How Markdown is parsed: `mdx`, `md`, or `detect` for by its extension. */
  format: string
  keepsCase: boolean
  /** Whether `{#id}` gets past MDX without a backslash. */
  escapesIds: boolean
  /** Whether HTML comments are taken out first, so that none holds an id. */
  dropsComments: boolean
  /** Whether its version reads an id in a comment, if that is known. */
  readsComments: boolean | undefined
  hasSearchPage: boolean
  /** How Markmoor is part of the build, if it is. */
  markmoor: 'integration' | 'plugin' | undefined
  plugins: Plugins
  reader: SettingReader
}

/** A config as it is read from its source, or as an integration has it. */
type Source = Pick<JsConfig, 'value' | 'packages' | 'fault'>

/** Reads the settings of the site in a folder. Without a config, the classic preset's defaults hold. */
export function readSettings({ folder, read }: SiteContext, source: Source | undefined): Settings {
  const reader = new SettingReader()
  const config = readableConfig(source, reader)
  const at = (...path: string[]) => valueAt(config, ...path)
  const base = joinUrl(reader.text(at('baseUrl'), 'baseUrl', '/'), '/')
  const future = usualValue(at('future', 'v4'))
  const dropsMdx1 = future === true || valueAt(future, 'mdx1CompatDisabledByDefault') === true
  const keepsMdx1 = (key: string) =>
    reader.flag(at('markdown', 'mdx1Compat', key), `markdown.mdx1Compat.${key}`, !dropsMdx1)
  return {
    folder,
    locales: localesOf(at('i18n'), base, folder, reader),
    siteUrl: knownText(at('url')),
    trailingSlash: reader.flag(at('trailingSlash'), 'trailingSlash', undefined),
    staticFolders: reader
      .texts(at('staticDirectories'), 'staticDirectories', ['static'])
      .map((each) => resolve(folder, each)),
    format: reader.text(at('markdown', 'format'), 'markdown.format', 'mdx'),
    keepsCase: reader.flag(at('markdown', 'anchors', 'maintainCase'), 'markdown.anchors.maintainCase', false),
    escapesIds: keepsMdx1('headingIds'),
    dropsComments: keepsMdx1('comments'),
    readsComments: docusaurusIn(folder, read)?.readsComments,
    hasSearchPage: at('themeConfig', 'algolia') !== undefined,
    markmoor: markmoorIn(source),
    plugins: pluginsOf(config, reader),
    reader,
  }
}

/** Joins the parts of a URL's path, with one `/` between them and one in front. */
export function joinUrl(...parts: string[]): string {
  return `/${parts.filter(Boolean).join('/')}`.replace(/\/{2,}/g, '/')
}

function readableConfig(source: Source | undefined, reader: SettingReader): Value {
  const config = usualValue(source?.value)
  if (isFields(config)) return config
  if (source) {
    const why = source.fault ? `cannot be read (${source.fault.replace(/\.$/, '')})` : 'is computed'
    reader.assume(
      `The config ${why}, so the classic preset's defaults are assumed.`,
      'Export a plain object.',
    )
  }
  return { presets: ['classic'] }
}

function markmoorIn(source: Source | undefined): Settings['markmoor'] {
  if (source?.packages.has('markmoor/docusaurus')) return 'integration'
  return source?.packages.has('markmoor/remark') ? 'plugin' : undefined
}

function localesOf(i18n: Value, base: string, folder: string, reader: SettingReader): Settings['locales'] {
  const main = reader.text(valueAt(i18n, 'defaultLocale'), 'i18n.defaultLocale', 'en')
  const names = reader.texts(valueAt(i18n, 'locales'), 'i18n.locales', [main])
  const top = resolve(folder, reader.text(valueAt(i18n, 'path'), 'i18n.path', 'i18n'))
  const localeOf = (name: string): Locale => {
    const written = (key: string) => {
      const value = usualValue(valueAt(i18n, 'localeConfigs', name, key))
      return typeof value === 'string' ? value : undefined
    }
    // A locale with a domain of its own is kept apart from the others all the same.
    const ownBase = name === main || written('url') === undefined ? written('baseUrl') : undefined
    return {
      name,
      base: joinUrl(ownBase ?? (name === main ? base : `${base}${name}`), '/'),
      folder: resolve(top, written('path') ?? name),
    }
  }
  return [localeOf(main), ...names.filter((name) => name !== main).map(localeOf)]
}
