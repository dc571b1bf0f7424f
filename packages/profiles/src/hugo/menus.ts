// Hugo's menus, and the aliases by which a page keeps an old URL.
import { posix } from 'node:path'
import type { ConfigValue, NavigationEntry, RedirectWriting, SiteContext } from '#site/public'
import { allPagesIn } from '../shared/entries.js'
import type { HugoConfig, Language } from './config.js'
import type { HugoLinks } from './links.js'

/** A field, in whichever letter case its key is written. */
const fieldsNamed = ({ fields }: ConfigValue, name: RegExp) =>
  [...fields].filter(([key]) => name.test(key)).map(([, value]) => value)

/** The entries of the menus in a site's config. */
export function menuEntries(config: HugoConfig, links: HugoLinks, context: SiteContext): NavigationEntry[] {
  const [main] = config.languages
  const entriesIn = (value: ConfigValue, keys: string[]): NavigationEntry[] => {
    const at = keys.join('.').toLowerCase()
    const [, code, isMenu] = /^(?:languages\.([^.]+)\.)?(menus?\.)?/.exec(at) ?? []
    const language = config.languages.find((each) => each.code === code) ?? main
    if (isMenu && value.items.length > 0) return value.items.flatMap((item) => entryOf(item, language))
    if (!/^(?:$|languages(?:\.[^.]+)?$|(?:languages\.[^.]+\.)?menus?\b)/.test(at)) return []
    return [...value.fields].flatMap(([key, field]) => entriesIn(field, [...keys, key]))
  }
  const entryOf = (item: ConfigValue, language: Language): NavigationEntry[] => {
    const [[pageRef], [url]] = [fieldsNamed(item, /^pageref$/i), fieldsNamed(item, /^url$/i)]
    const home = links.content.at('/', language)
    // The URL serves where Hugo finds no such page.
    if (pageRef && home && !(url && links.toPage(pageRef.text ?? '', home).kind === 'broken'))
      return [{ written: pageRef, follow: (path) => links.toPage(path, home) }]
    // Hugo puts the base before a URL, and many themes add the language too.
    const follow = (path: string) => {
      const own = posix.join(language.top, path)
      return { kind: 'url', path: links.isServed(own) ? own : posix.join(config.base, path) } as const
    }
    return url?.text ? [{ written: url, follow }] : []
  }
  // A section lists its pages by itself.
  const listed = config.mounts
    .filter(({ target }) => target.startsWith('content'))
    .map(({ source }) => allPagesIn(source))
  return [...config.files.flatMap(({ file, keys }) => entriesIn(context.readPlaced(file), keys)), ...listed]
}

/** Adds a page's old URL to its `aliases`, which count from its language's home page. */
export function aliasWriting(config: HugoConfig, links: HugoLinks, context: SiteContext): RedirectWriting {
  return {
    advice: "Add it to the page's aliases.",
    add({ file, url }) {
      const { top = config.base } = links.byFile.get(file)?.language ?? {}
      if (config.fields.disablealiases === true || !url.startsWith(top)) return undefined
      const into = context.readPlaced(file)
      const key = [...into.fields.keys()].find((each) => /^aliases$/i.test(each)) ?? 'aliases'
      return { into, data: { [key]: [url.slice(top.length - 1)] } }
    },
  }
}
