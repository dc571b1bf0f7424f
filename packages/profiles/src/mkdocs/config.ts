// Reads mkdocs.yml, and runs none of the Python that it may name.

import { dirname, resolve } from 'node:path'
import { parse } from 'yaml'
import type { Assumption, SiteContext } from '#site/public'
import { type Fields, fieldsIn, merged } from '../shared/fields.js'
import { isRecord } from '../shared/tools.js'

/** A value with a `!!python/…` tag. */
export class PythonValue {
  constructor(
    /** Such as `pymdownx.slugs.slugify`. */
    readonly name: string,
    readonly fields: Fields = {},
  ) {}
}

/** A site's config, with all that it inherits. */
export interface MkDocsConfig {
  fields: Fields
  /** The options of each Markdown extension, by its name without `markdown.extensions.`. */
  extensions: ReadonlyMap<string, Fields>
  /** The options of each plugin that is on, by its name without a theme's. Some can be there more than once. */
  plugins: readonly (readonly [string, Fields])[]
  assumptions: Assumption[]
}

/** What `extra` stands for. */
const EXTRA = ['attr_list', 'def_list', 'footnotes', 'md_in_html']

/** Reads a site's config. What cannot be read has MkDocs' default. */
export function readConfig({ configFile, read }: SiteContext): MkDocsConfig {
  const assumptions: Assumption[] = []
  const seen = new Set<string>()

  function load(file: string): Fields {
    const fields = seen.has(file) ? undefined : parseFields(read(file))
    seen.add(file)
    if (!fields) {
      assumptions.push({
        assumed: `${file} cannot be read as a config, so MkDocs' defaults are assumed for its settings.`,
        remedy: 'Mend it, or use --profile none.',
      })
      return {}
    }
    return typeof fields.INHERIT === 'string'
      ? merged(load(resolve(dirname(file), fields.INHERIT)), fields, isMapping)
      : fields
  }

  const fields = configFile === undefined ? {} : load(configFile)
  const extensions = new Map(
    entriesOf(fields.markdown_extensions).map(([name, options]) => [
      name.replace(/^markdown\.extensions\.|:\w+$/g, ''),
      options,
    ]),
  )
  if (extensions.has('extra') || extensions.has('pymdownx.extra'))
    for (const name of EXTRA) extensions.set(name, extensions.get(name) ?? {})
  if (extensions.has('pymdownx.extra') && !extensions.has('pymdownx.superfences'))
    extensions.set('pymdownx.superfences', {})
  return { fields, extensions, plugins: pluginsIn(fields.plugins ?? ['search']), assumptions }
}

/** Material's `group` holds further plugins. Unlike the others, it is off unless it is turned on. */
function pluginsIn(list: unknown): MkDocsConfig['plugins'] {
  return entriesOf(list).flatMap(([written, options]) => {
    const name = written.replace(/^.*\//, '')
    if (name === 'group') return options.enabled === true ? pluginsIn(options.plugins) : []
    return options.enabled === false ? [] : [[name, options] as const]
  })
}

/** The options of each use of a plugin. */
export function pluginsNamed({ plugins }: MkDocsConfig, name: string): Fields[] {
  return plugins.flatMap(([each, options]) => (each === name ? [options] : []))
}

function parseFields(text: string | undefined): Fields | undefined {
  if (text === undefined) return undefined
  try {
    const options = {
      customTags: tagsOf(text),
      version: '1.1',
      uniqueKeys: false,
      logLevel: 'error',
    } as const
    const fields: unknown = parse(text.replace(/\r\n?/g, '\n'), options) ?? {}
    return isRecord(fields) ? fields : undefined
  } catch {
    return undefined
  }
}

interface Collection {
  toJSON(): unknown
}

/** The tags that MkDocs adds to YAML. `!ENV` has its default, as when no variable is set. */
function tagsOf(text: string) {
  const python = [...new Set(text.match(/(?<=!!)python\/[\w/]+:[\w.]+/g))].flatMap((tag) => {
    const name = tag.slice(tag.indexOf(':') + 1)
    const full = `tag:yaml.org,2002:${tag}`
    return [
      { tag: full, resolve: () => new PythonValue(name) },
      {
        tag: full,
        collection: 'map' as const,
        resolve: (map: Collection) => new PythonValue(name, map.toJSON() as Fields),
      },
    ]
  })
  const envDefault = (list: Collection) => {
    const items = list.toJSON() as unknown[]
    return items.length > 1 ? items.at(-1) : null
  }
  return [
    ...python,
    { tag: '!ENV', resolve: () => null },
    { tag: '!ENV', collection: 'seq' as const, resolve: envDefault },
    { tag: '!relative', resolve: (value: string) => value || '$page_dir' },
  ]
}

/** Extensions and plugins are a list of names and one-key mappings, or one mapping. */
function entriesOf(value: unknown): [string, Fields][] {
  return [value].flat().flatMap((item): [string, Fields][] => {
    if (typeof item === 'string') return [[item, {}]]
    return isRecord(item) ? Object.keys(item).map((name) => [name, fieldsIn(item, name)]) : []
  })
}

function isMapping(value: unknown): value is Fields {
  return isRecord(value) && !(value instanceof PythonValue)
}
