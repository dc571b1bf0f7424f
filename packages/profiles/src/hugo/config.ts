// Hugo's settings, which may be spread over many files, and whose keys have no letter case.
import { basename, join, resolve } from 'node:path'
import type { Assumption, SiteContext } from '#site/public'
import { type Fields, fieldsIn, merged, stringsIn, textIn } from '../shared/fields.js'
import { decodePercents, globMatcher, isRecord } from '../shared/tools.js'

/** A folder or file that Hugo sees at `target`, such as `content/blog`. */
export interface Mount {
  source: string
  target: string
  language?: string | undefined
  /** Patterns of the files that it takes, or with `! ` in front of those that it leaves out. */
  files: string[]
}

/** A language, with the site's settings as they hold for it. */
export interface Language {
  code: string
  /** The URL of its home page. */
  top: string
  fields: Fields
}

/** A file of settings, and the keys below which they belong. */
export interface ConfigFile {
  file: string
  keys: string[]
}

/** The files that may be a site's config, with a name that stands for all its settings. */
export const configNames = (stem: string): string[] =>
  ['toml', 'yaml', 'yml', 'json'].map((each) => `${stem}.${each}`)

/** A mapping with all its keys in lower case. */
export function lowerKeys(fields: Fields): Fields {
  const lower = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(lower)
      : isRecord(value) && !(value instanceof Date)
        ? lowerKeys(value)
        : value
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key.toLowerCase(), lower(value)]))
}

/** The mapping at a path of keys, such as `markup.goldmark`. */
export const under = (fields: Fields, path: string): Fields => path.split('.').reduce(fieldsIn, fields)

/** The mappings in a setting that is a list of them, or one. */
export const mappingsIn = (fields: Fields, key: string): Fields[] => [fields[key]].flat().filter(isRecord)

/** A site's config, as `hugo` reads it for production. */
export class HugoConfig {
  readonly files: ConfigFile[]
  readonly fields: Fields
  readonly base: string
  /** The default one first. */
  readonly languages: [Language, ...Language[]]
  /** The site's own first, and then those of its themes. */
  readonly mounts: Mount[]
  /** The themes and modules that are not among the site's files. */
  readonly missing: string[] = []
  readonly assumptions: Assumption[] = []
  private readonly imported = new Set<string>()

  constructor(private readonly context: SiteContext) {
    this.files = this.filesOf(context.folder)
    const own = this.settingsIn(this.files)
    this.fields = own
    const { mounts, themes } = this.modulesOf(context.folder, own)
    this.mounts = mounts
    // Of a theme's settings, only these reach a site that does not ask for more.
    for (const { outputformats, mediatypes } of themes)
      this.fields = merged({ outputformats, mediatypes }, this.fields)
    this.base = decodePercents(textIn(own, 'baseurl') ?? '')
      .replace(/^(?:(?:\w+:)?\/\/[^/]*)?\/?/, '/')
      .replace(/\/?$/, '/')

    const all = fieldsIn(own, 'languages')
    const codes = Object.keys(all).filter((code) => isRecord(all[code]))
    const named = textIn(own, 'defaultcontentlanguage')?.toLowerCase()
    const main = named ?? (codes.includes('en') ? 'en' : (codes[0] ?? 'en'))
    const language = (code: string): Language => {
      const hasHost = 'baseurl' in fieldsIn(all, code)
      const isAtTop = hasHost || (code === main && own.defaultcontentlanguageinsubdir !== true)
      const fields = merged(this.fields, fieldsIn(all, code))
      return { code, top: isAtTop ? this.base : `${this.base}${code}/`, fields }
    }
    this.languages = [language(main), ...codes.filter((code) => code !== main).map(language)]
  }

  /** Whether each language has a host of its own, so that one URL may be several pages. */
  get hasManyHosts(): boolean {
    return this.languages.filter(({ top }) => top === this.base).length > 1
  }

  /** The files that Hugo sees in one of its folders, by their paths there. Of two with one path, the first counts. */
  *filesIn(folder: string): Generator<{ path: string; file: string; language: string | undefined }> {
    for (const { source, target, language, files } of this.mounts) {
      if (!`${target}/`.startsWith(`${folder}/`)) continue
      const isTaken = filterOf(files)
      for (const name of this.context.isFolder(source) ? this.context.filesIn(source) : ['']) {
        const [path, file] = [[target, name].filter(Boolean).join('/'), join(source, name)]
        if (isTaken(name) && (name !== '' || this.context.isFile(file)))
          yield { path: path.slice(folder.length + 1), file, language }
      }
    }
  }

  private filesOf(folder: string): ConfigFile[] {
    const { namesIn } = this.context
    const main = ['hugo', 'config'].flatMap(configNames).find((name) => namesIn(folder).includes(name))
    const spread = ['_default', 'production'].flatMap((environment) =>
      namesIn(join(folder, 'config', environment))
        .filter((name) => /\.(?:toml|ya?ml|json)$/.test(name))
        .toSorted()
        .map((name) => join(folder, 'config', environment, name)),
    )
    return [...(main ? [join(folder, main)] : []), ...spread].map((file) => {
      const [key = '', code] = basename(file).toLowerCase().split('.').slice(0, -1)
      if (key === 'hugo' || key === 'config') return { file, keys: [] }
      return { file, keys: code ? ['languages', code, ...(key === 'languages' ? [] : [key])] : [key] }
    })
  }

  private settingsIn(files: readonly ConfigFile[]): Fields {
    return files.reduce((all: Fields, { file, keys }) => {
      const fields = lowerKeys(this.context.readConfig(file))
      if (Object.keys(fields).length === 0 && /^[ \t]*["\w].*[:=]/m.test(this.context.read(file) ?? ''))
        this.assumptions.push({
          assumed: `${basename(file)} cannot be parsed, so Hugo's defaults are assumed.`,
          remedy: 'Mend that file.',
        })
      // A file that is named after a key may repeat that key.
      const inner = Object.keys(fields).join() === keys.at(-1) ? Object.values(fields)[0] : fields
      return merged(all, keys.reduceRight((value, key) => ({ [key]: value }), inner) as Fields)
    }, {})
  }

  /** The mounts of a site or theme and of all that it imports, and the settings of those. */
  private modulesOf(
    folder: string,
    fields: Fields,
    given: Fields[] = [],
  ): { mounts: Mount[]; themes: Fields[] } {
    const module = fieldsIn(fields, 'module')
    const written = given.length > 0 ? given : mappingsIn(module, 'mounts')
    const mounts: Mount[] = written.map((mount) => ({
      source: resolve(folder, textIn(mount, 'source') ?? ''),
      target: (textIn(mount, 'target') ?? '').replace(/^\/|\/$/g, ''),
      language: (
        textIn(mount, 'lang') ?? stringsIn(under(mount, 'sites.matrix'), 'languages')[0]
      )?.toLowerCase(),
      files: [
        ...stringsIn(mount, 'excludefiles').map((pattern) => `! ${pattern}`),
        ...['includefiles', 'files'].flatMap((key) => stringsIn(mount, key)),
      ],
    }))
    if (folder === this.context.folder || written.length === 0)
      for (const target of ['content', 'static', 'layouts', 'assets', 'data'])
        if (!written.some((mount) => textIn(mount, 'target')?.replace(/^\//, '').startsWith(target)))
          mounts.push(...usualMounts(folder, fields, target))

    const themes: Fields[] = []
    const imports = [
      ...mappingsIn(module, 'imports'),
      ...stringsIn(fields, 'theme').map((path) => ({ path })),
    ]
    for (const each of imports as Fields[]) {
      const path = textIn(each, 'path') ?? ''
      if (path === '' || each.disable === true || this.imported.has(path)) continue
      this.imported.add(path)
      const found = [textIn(this.fields, 'themesdir') ?? 'themes', '_vendor']
        .map((parent) => resolve(this.context.folder, parent, path))
        .find((theme) => this.context.namesIn(theme).length > 0)
      if (found === undefined) this.missing.push(path)
      else {
        const settings = this.settingsIn(this.filesOf(found))
        const inner = this.modulesOf(found, settings, mappingsIn(each, 'mounts'))
        mounts.push(...inner.mounts)
        themes.push(settings, ...inner.themes)
      }
    }
    return { mounts, themes }
  }
}

/** Where Hugo finds a folder that no mount names. Each language may have its own. */
function usualMounts(folder: string, fields: Fields, target: string): Mount[] {
  const key = `${target === 'assets' || target === 'layouts' ? target.slice(0, -1) : target}dir`
  const languages = fieldsIn(fields, 'languages')
  const own = Object.keys(languages).map((code) => [code, stringsIn(fieldsIn(languages, code), key)] as const)
  const isShared = target !== 'content' || own.length === 0 || own.some(([, names]) => names.length === 0)
  const shared = isShared ? (key in fields ? stringsIn(fields, key) : [target]) : []
  return [...own, [undefined, shared] as const].flatMap(([language, names]) =>
    names.map((name) => ({ source: resolve(folder, name), target, language, files: [] })),
  )
}

/** The first pattern that fits decides. If none does, a file is taken unless some pattern names what to take. */
function filterOf(patterns: readonly string[]): (name: string) => boolean {
  const rules = patterns.map((each) => ({
    takes: each[0] !== '!',
    fits: globMatcher(each.replace(/^! */, '')),
  }))
  return (name) => rules.find(({ fits }) => fits(name))?.takes ?? !rules.some(({ takes }) => takes)
}
