// Starlight's sidebar, and Astro's redirects.
import { join } from 'node:path'
import type { ConfigValue, GeneratorSite, NavigationEntry, RedirectWriting, SiteContext } from '#site/public'
import { allPagesIn, entryAt, isUnknown } from '../shared/entries.js'
import { trimSlashes } from '../shared/route-patterns.js'
import { docsFolder, placeOf } from './pages.js'
import type { StarlightSettings } from './settings.js'

/** The entries of the sidebar, as the main language has them. Without one, Starlight lists every page. */
export function navigationOf(
  settings: StarlightSettings,
  context: SiteContext,
  mayServe: NonNullable<GeneratorSite['mayServe']>,
): NavigationEntry[] {
  const { base, locales } = settings
  const docs = docsFolder(settings)
  const top = locales.main === '' ? '' : `${locales.main}/`
  const bySlug: NavigationEntry['follow'] = (slug) => ({
    kind: 'url',
    path: placeOf(trimSlashes(top + trimSlashes(slug).replace(/(?:^|\/)index$/, '')), settings).url,
  })
  const byLink: NavigationEntry['follow'] = (link) => ({
    kind: 'url',
    path: base + top + link.replace(/^\//, ''),
  })
  const byFolder: NavigationEntry['follow'] = (path) => {
    const folder = join(docs, top, path)
    const reason = context.isFolder(folder) ? undefined : mayServe(`${base}${top}${trimSlashes(path)}/`)
    return reason ? { kind: 'unchecked', reason } : { kind: 'folder', folder }
  }

  function entriesIn(item: ConfigValue): NavigationEntry[] {
    if (item.text !== undefined || isUnknown(item)) return entryAt(item, bySlug)
    const at = (key: string, follow: NavigationEntry['follow']) => {
      const field = item.fields.get(key)
      return field ? entryAt(key === 'autogenerate' ? field.at('directory') : field, follow) : []
    }
    const inner = item.fields.get('items')?.items ?? []
    return [
      ...at('slug', bySlug),
      ...at('link', byLink),
      ...at('autogenerate', byFolder),
      ...inner.flatMap(entriesIn),
    ]
  }

  const integrations = configOf(context)?.at('integrations').items ?? []
  const options = integrations.find(({ call }) => call?.from === '@astrojs/starlight')?.call?.args[0]
  // The plugin for topics takes the sidebar's place.
  const topics = options?.fields
    .get('plugins')
    ?.items.find(({ call }) => call?.from === 'starlight-sidebar-topics')
  const sidebar = topics?.call?.args[0] ?? options?.at('sidebar')
  const translations = context
    .namesIn(docs)
    .filter((name) => locales.all.includes(name.toLowerCase()) && name.toLowerCase() !== locales.main)
  return [
    ...(sidebar?.isSet ? sidebar.items.flatMap(entriesIn) : [allPagesIn(docs)]),
    ...translations.map((name) => allPagesIn(join(docs, name))),
  ]
}

/** An old URL is written without the site's base, and a new one with it. */
export function redirectsOf({ base }: StarlightSettings, context: SiteContext): RedirectWriting {
  const config = configOf(context)
  const table = config?.fields.get('redirects')
  return {
    targets: [...(table?.fields.values() ?? [])].flatMap((target) =>
      entryAt(target.fields.get('destination') ?? target, (path) => ({ kind: 'url', path })),
    ),
    add: (from, to) =>
      config && table && { into: config, data: { redirects: { [from.url.slice(base.length - 1)]: to.url } } },
    advice: "Add it to the option redirects of Astro's config.",
  }
}

function configOf({ configFile, readPlaced }: SiteContext): ConfigValue | undefined {
  return configFile === undefined ? undefined : readPlaced(configFile)
}
