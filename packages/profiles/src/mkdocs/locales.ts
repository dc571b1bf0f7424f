// The mkdocs-static-i18n plugin, in which a translation is `page.fr.md` or `fr/page.md`.

import { type Fields, textIn } from '../shared/fields.js'
import { isRecord } from '../shared/tools.js'

/** The languages of a site. Without the plugin there is one, whose name is `''`. */
export class Locales {
  /** The language at the top of the site. */
  readonly main: string
  /** Those that are built. */
  readonly built: readonly string[]
  readonly fallsBack: boolean
  private readonly all: ReadonlySet<string>
  private readonly isByFolder: boolean

  constructor(settings: Fields = {}) {
    const { languages = [] } = settings
    // Before version 1, the languages were a mapping.
    const list = Array.isArray(languages)
      ? languages.filter(isRecord)
      : Object.keys(languages ?? {}).map((locale): Fields => ({ locale }))
    const nameOf = (language: Fields | undefined) => String(language?.locale ?? '')
    this.main = textIn(settings, 'default_language') ?? nameOf(list.find((language) => language.default))
    this.all = new Set([this.main, ...list.map(nameOf)].filter(Boolean))
    this.built = [...new Set([this.main, ...list.filter(({ build }) => build !== false).map(nameOf)])]
    this.fallsBack = settings.fallback_to_default !== false
    this.isByFolder = settings.docs_structure === 'folder'
  }

  /** A file's language, if its path names one, and its path without that. */
  split(path: string): { locale: string | undefined; path: string } {
    const mark = this.isByFolder ? /^([^/]+)\// : /\.([^./]+)(?=\.[^./]+$)/
    const locale = mark.exec(path)?.[1] ?? ''
    return this.all.has(locale) ? { locale, path: path.replace(mark, '') } : { locale: undefined, path }
  }

  /** What the URLs of a language start with. */
  prefixOf(locale: string): string {
    return locale === this.main ? '' : `${locale}/`
  }
}
