// Jekyll's settings, and those that GitHub Pages lays over them.
import { join, resolve } from 'node:path'
import type { SiteContext } from '#site/public'
import { type Fields, fieldsIn, stringsIn, textIn } from '../shared/fields.js'
import { ancestors, isInside } from '../shared/tools.js'

/** What GitHub Pages turns on for every site. */
const ON_GITHUB = ['jekyll-relative-links', 'jekyll-optional-front-matter', 'jekyll-readme-index']
/** The plugins that are followed here, or that make no pages and change no links. */
const KNOWN_PLUGIN =
  /^(?:jemoji|github-pages|jekyll[-_](?:relative-links|optional-front-matter|readme-index|redirect-from|feed|sitemap|paginate|seo-tag|avatar|gist|mentions|include-cache|github-metadata|default-layout|titles-from-headings|remote-theme|coffeescript|sass-converter|last-modified-at|toc|compose|watch|theme-.*))$/

/** A site's config. */
export interface JekyllConfig {
  fields: Fields
  source: string
  base: string
  plugins: ReadonlySet<string>
  /** Whether it has a plugin that may do anything. */
  hasOtherPlugins: boolean
  /** Whether GitHub Pages builds it, as it is taken to if there is no Gemfile. */
  isOnGitHub: boolean
  hasGemfile: boolean
  /** Whether `link` and `post_url` put the base before a URL, as they do since Jekyll 4. */
  tagsAddBase: boolean
}

/** Reads the config of the site in a folder, with the nearest Gemfile. */
export function readConfig({
  folder,
  top,
  configFile,
  readConfig,
  read,
  namesIn,
}: SiteContext): JekyllConfig {
  const fields = configFile === undefined ? {} : readConfig(configFile)
  const gemfile = ancestors(folder)
    .filter((each) => isInside(top, each))
    .map((each) => join(each, 'Gemfile'))
    .find((file) => /jekyll|github-pages|^gemspec/m.test(read(file) ?? ''))
  const gems = (read(gemfile ?? '') ?? '').replace(/#.*/g, '')
  const isOnGitHub = gemfile === undefined || gems.includes('github-pages')
  const grouped =
    gems.match(/group\W+jekyll_plugins[\s\S]*?^\s*end|^.*gem\b.*jekyll_plugins/gm)?.join('\n') ?? ''
  const plugins = new Set([
    ...['plugins', 'gems'].flatMap((key) => stringsIn(fields, key)),
    ...(grouped.match(/(?<=\bgem\W+)\w[\w-]*/g) ?? []),
    ...(isOnGitHub ? ON_GITHUB : []),
  ])
  for (const name of ON_GITHUB)
    if (fieldsIn(fields, name.slice('jekyll-'.length).replaceAll('-', '_')).enabled === false)
      plugins.delete(name)
  const source = resolve(folder, textIn(fields, 'source') ?? '')
  const own = namesIn(resolve(source, textIn(fields, 'plugins_dir') ?? '_plugins'))
  const isThird = /^ +jekyll \(3\./m.test(read(`${gemfile}.lock`) ?? '') || /["']jekyll["'],\W+3\./.test(gems)
  return {
    fields,
    source,
    base: `/${textIn(fields, 'baseurl') ?? ''}/`.replace(/\/+/g, '/'),
    plugins,
    hasOtherPlugins: own.length > 0 || [...plugins].some((name) => !KNOWN_PLUGIN.test(name)),
    isOnGitHub,
    hasGemfile: gemfile !== undefined,
    tagsAddBase: !isOnGitHub && !isThird,
  }
}
