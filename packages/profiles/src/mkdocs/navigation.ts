// The `nav` of mkdocs.yml, and the table of the redirects plugin.
import { dirname, join, resolve } from 'node:path'
import type { ConfigValue, NavigationEntry, RedirectWriting, SiteContext } from '#site/public'
import { allPagesIn, entryAt, isUnknown } from '../shared/entries.js'
import { isInside, pathFrom } from '../shared/tools.js'
import type { MkDocsConfig } from './config.js'
import type { DocsFiles } from './files.js'
import type { LinkRules } from './links.js'

/** Plugins that make the navigation from the folders, or from files of their own. */
const MAKES_NAVIGATION = /^(?:awesome-pages|awesome-nav|literate-nav|include_dir_to_nav)$/

/** The entries of `nav`. Without it, MkDocs lists every page. */
export function navigationOf(
  config: MkDocsConfig,
  context: SiteContext,
  docs: string,
  { files, links }: { files: DocsFiles; links: LinkRules },
): NavigationEntry[] {
  const nav = settingOf('nav', context)
  const hasPlugin = config.plugins.some(([name]) => MAKES_NAVIGATION.test(name))
  const follow: NavigationEntry['follow'] = (path) => {
    if (/^(?:\.{3}|!(?:include|import))(?:\s|$)|\*/.test(path))
      return { kind: 'unchecked', reason: 'a plugin fills in that part of the navigation' }
    const folder = join(docs, path)
    if (hasPlugin && context.isFolder(folder) && isInside(docs, folder)) return { kind: 'folder', folder }
    return links.followEntry(path)
  }
  const entriesIn = (item: ConfigValue): NavigationEntry[] => {
    if (item.text?.includes('.md#'))
      return entryAt(item, (path) => ({ kind: 'url', path, hint: NO_FRAGMENT }))
    if (item.text !== undefined || isUnknown(item)) return entryAt(item, follow)
    return [...item.items, ...item.fields.values()].flatMap(entriesIn)
  }
  const isWritten = nav !== undefined && nav.items.length + nav.fields.size > 0
  return [
    ...(nav ? entriesIn(nav) : []),
    ...(isWritten && !hasPlugin ? files.blogs.map(({ folder }) => join(docs, folder)) : [docs]).map(
      allPagesIn,
    ),
    ...files.translations.map((file): NavigationEntry => ({ follow: () => ({ kind: 'file', file }) })),
  ]
}

const NO_FRAGMENT = 'MkDocs leaves an entry with a fragment as it is, so write the URL of the page.'

/** The plugin names pages by their files, from the docs folder. */
export function redirectsOf(context: SiteContext, docs: string): RedirectWriting {
  const plugins = settingOf('plugins', context)
  const options = [plugins ?? [], plugins?.items ?? []]
    .flat()
    .map((each) => each.fields.get('redirects'))
    .find((each) => each?.fields.has('redirect_maps'))
  return {
    targets: [...(options?.at('redirect_maps').fields.values() ?? [])].flatMap((target) =>
      entryAt(target, (path) => ({ kind: 'file', file: join(docs, path) })),
    ),
    add: (from, to) =>
      options && {
        into: options,
        data: { redirect_maps: { [pathFrom(docs, from.file)]: pathFrom(docs, to.file) } },
      },
    advice: 'With the plugin mkdocs-redirects, add the old and the new file to its redirect_maps.',
  }
}

/** A setting of the config, or of the nearest one that it inherits from. */
function settingOf(key: string, { configFile, readPlaced }: SiteContext): ConfigValue | undefined {
  const files = new Set(configFile === undefined ? [] : [configFile])
  for (const file of files) {
    const { fields } = readPlaced(file)
    if (fields.has(key)) return fields.get(key)
    const parent = fields.get('INHERIT')?.text
    if (parent !== undefined) files.add(resolve(dirname(file), parent))
  }
  return undefined
}
