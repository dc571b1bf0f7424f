// Which plugins a site has, by its presets and its own list.
import { Call, Imported, isFields, Unknown, usualValue, type Value, valueAt } from '#js-config'
import type { SettingReader } from './setting-reader.js'

/** The plugins that turn Markdown into pages. */
export type ContentKind = 'docs' | 'blog' | 'pages'

/** The options of each instance of the plugins that we know, and whether there are others that may add pages. */
export type Plugins = Record<ContentKind | 'redirects', Value[]> & { hasOthers: boolean }

const CONTENT_KINDS: readonly ContentKind[] = ['docs', 'blog', 'pages']

/** Words in the names of plugins that add no page to which a link would lead. */
const ADDS_NO_PAGES =
  /sass|less|tailwind|css|analytics|gtag|tag-manager|umami|plausible|posthog|sentry|pwa|image|svgr|sitemap|mermaid|codeblock|copy-page|debug|rsdoctor|theme-classic|search-algolia/

/** Which of the content plugins an entry of `plugins` names, in any of its spellings. */
export function contentKindOf(name: string): ContentKind | undefined {
  return CONTENT_KINDS.find((kind) => new RegExp(`(?:^|[/-])content-${kind}(?:$|[/\\\\])`).test(name))
}

/** Whether an entry of `presets` names the classic preset, in any of its spellings. */
export function isClassicPreset(name: string): boolean {
  return /(?:^|[/-])classic(?:$|[/\\])/.test(name)
}

/** Sorts the plugins of a config. */
export function pluginsOf(config: Value, reader: SettingReader): Plugins {
  const plugins: Plugins = { docs: [], blog: [], pages: [], redirects: [], hasOthers: false }
  for (const { name, options } of entriesOf(valueAt(config, 'presets'))) {
    if (name === undefined || !isClassicPreset(name)) {
      plugins.hasOthers = true
      // Most other presets wrap the classic one, and take its options.
      if (plugins.docs.length > 0 || (name !== undefined && valueAt(options, 'docs') === undefined)) continue
      reader.assume(
        'A preset is not known, so it is read as the classic one.',
        'Set profile to "none" if it differs.',
      )
    }
    for (const kind of CONTENT_KINDS) {
      const own = usualValue(valueAt(options, kind))
      if (own !== false) plugins[kind].push(readable(own, kind, reader))
    }
  }
  for (const { name, options, source } of ['plugins', 'themes'].flatMap((key) =>
    entriesOf(valueAt(config, key)),
  )) {
    const kind = name === undefined ? undefined : contentKindOf(name)
    if (kind) plugins[kind].push(readable(options, kind, reader))
    else if (name?.includes('client-redirects')) plugins.redirects.push(options)
    else if (name !== undefined) plugins.hasOthers ||= !ADDS_NO_PAGES.test(name)
    else plugins.hasOthers ||= !source.includes('configure') || /addRoute|postBuild/.test(source)
  }
  return plugins
}

function readable(options: Value, kind: ContentKind, reader: SettingReader): Value {
  if (options instanceof Unknown) {
    reader.assume(
      `The options of ${kind} are computed, so the defaults are assumed.`,
      'Write them out in the config.',
    )
  }
  return isFields(options) ? options : {}
}

function entriesOf(value: Value): { name: string | undefined; options: Value; source: string }[] {
  const list = usualValue(value) ?? []
  return (Array.isArray(list) ? list : [list])
    .map(usualValue)
    .filter(Boolean)
    .map((entry) => {
      const [plugin, options] = Array.isArray(entry) ? entry.map(usualValue) : [entry]
      return { name: nameOf(plugin), options, source: plugin instanceof Unknown ? plugin.source : '' }
    })
}

function nameOf(plugin: Value): string | undefined {
  if (plugin instanceof Imported || plugin instanceof Call) return plugin.from
  return typeof plugin === 'string' ? plugin : undefined
}
