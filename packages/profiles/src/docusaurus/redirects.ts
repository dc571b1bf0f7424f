// The pages that the client-redirects plugin writes.
import { resultOf, Unknown, usualValue, type Value, valueAt } from '#js-config'
import type { RedirectWriting, SiteContext } from '#site/public'
import { entryAt } from '../shared/entries.js'
import { isInside } from '../shared/tools.js'
import { joinUrl, type Settings } from './settings.js'

/** Old URLs and where they lead, all from a locale's base. */
export interface Redirects {
  targets: Map<string, string>
  /** If not, the config computes more of them. */
  isWhole: boolean
}

/** The redirects of each instance of the plugin, for a site with these routes. */
export function redirectsOf(instances: readonly Value[], routes: readonly string[]): Redirects {
  const redirects: Redirects = { targets: new Map(), isWhole: true }
  const listOf = (value: Value): Value[] => {
    const items = [usualValue(value) ?? []].flat().map(usualValue)
    if (items.some((item) => item instanceof Unknown)) redirects.isWhole = false
    return items
  }
  const textsOf = (value: Value) => listOf(value).filter((item) => typeof item === 'string')
  const add = (from: Value, to: Value) => {
    for (const target of textsOf(to))
      for (const old of textsOf(from)) redirects.targets.set(joinUrl(old), target)
  }

  for (const options of instances) {
    for (const each of listOf(valueAt(options, 'redirects'))) add(valueAt(each, 'from'), valueAt(each, 'to'))
    const added = textsOf(valueAt(options, 'fromExtensions'))
    const dropped = textsOf(valueAt(options, 'toExtensions'))
    const create = valueAt(options, 'createRedirects')
    for (const route of routes) {
      if (create) add(resultOf(create, [route]), route)
      if (route === '/') continue
      for (const extension of added) add(`${route.replace(/\/$/, '')}.${extension}`, route)
      for (const extension of dropped) {
        if (route.endsWith(`.${extension}`)) add(route.slice(0, -extension.length - 1), route)
      }
    }
  }
  return redirects
}

/** The plugin's list is written once for all locales, so its URLs have no base. */
export function redirectWriting(
  { locales }: Settings,
  { configFile, readPlaced }: SiteContext,
): RedirectWriting {
  const plugins = configFile === undefined ? [] : readPlaced(configFile).at('plugins').items
  const instances = plugins.flatMap(({ items: [name, options] }) =>
    options && name?.text?.includes('client-redirects') ? options : [],
  )
  const [{ base }] = locales
  const [into] = instances
  const routeOf = (url: string) => url.slice(base.length - 1)
  return {
    targets: instances
      .flatMap((options) => options.at('redirects').items)
      .flatMap((each) => entryAt(each.at('to'), (path) => ({ kind: 'url', path: joinUrl(base, path) }))),
    add: (from, to) => {
      const isTranslation = locales.slice(1).some((locale) => isInside(locale.folder, from.file))
      return into && !isTranslation
        ? { into, data: { redirects: [{ from: routeOf(from.url), to: routeOf(to.url) }] } }
        : undefined
    },
    advice: 'Add it to the redirects of @docusaurus/plugin-client-redirects, or to those of your host.',
  }
}
