// The `nav` and `sidebar` of VitePress' default theme, in every locale.
import { join } from 'node:path'
import type { ConfigValue, NavigationEntry, SiteContext } from '#site/public'
import { entryAt, isUnknown } from '../shared/entries.js'
import { isFileAddress, pageAddress } from './links.js'
import type { Settings } from './settings.js'

/** The entries of a site's config, of those that it extends, and of the further configs of VitePress 2. */
export function navigationOf(settings: Settings, context: SiteContext): NavigationEntry[] {
  const { configFile, readPlaced, filesIn } = context
  const further =
    settings.major < 2 ? [] : filesIn(settings.srcDir).filter((path) => FURTHER_CONFIG.test(path))
  const files = [configFile ?? [], further.map((path) => join(settings.srcDir, path))].flat()

  /** The theme puts the `base` of the nearest group that has one before a link. */
  function entriesIn(item: ConfigValue, outer: string | undefined): NavigationEntry[] {
    const own = item.fields.get('base')
    const base = own?.isSet ? (own.text === '' ? outer : own.text) : outer
    const follow: NavigationEntry['follow'] = (written) => {
      if (base === undefined)
        return { kind: 'unchecked', reason: 'the config computes the base of its group' }
      const path = base + (base.endsWith('/') ? written.replace(/^\//, '') : written)
      if (/^(?:\.|\w+:)/.test(path))
        return { kind: 'unchecked', reason: 'it counts from whichever page shows it' }
      // A sidebar's link counts from the top even without a first slash.
      const address = isFileAddress(path) ? path : pageAddress(`/${path}`, settings)
      return { kind: 'url', path: settings.base + address.replace(/^\/+/, '') }
    }
    if (isUnknown(item)) return entryAt(item, follow)
    const link = item.fields.get('link')
    const inner = [...item.items, ...(item.fields.get('items')?.items ?? [])]
    return [...(link ? entryAt(link, follow) : []), ...inner.flatMap((each) => entriesIn(each, base))]
  }

  function ofConfig(config: ConfigValue): NavigationEntry[] {
    const field = (key: string) => config.fields.get(key)
    const theme = field('themeConfig')
    const menus = ['nav', 'sidebar'].flatMap((key) =>
      theme && isUnknown(theme) ? theme : (theme?.fields.get(key) ?? []),
    )
    const base = field('extends')
    const locales = [...(field('locales')?.fields.values() ?? [])]
    const others = [...locales, ...(base && !isUnknown(base) ? [base] : [])]
    return [
      ...[...new Set(menus)]
        .flatMap((menu) => [menu, ...menu.fields.values()])
        .flatMap((menu) => entriesIn(menu, '')),
      // A locale has the link of the language menu.
      ...locales.flatMap((locale) => (locale.fields.has('link') ? entriesIn(locale, '') : [])),
      ...others.flatMap(ofConfig),
    ]
  }
  return files.flatMap((file) => ofConfig(readPlaced(file)))
}

const FURTHER_CONFIG = /^(?:[^./][^/]*\/)*config\.m?[jt]s$/
