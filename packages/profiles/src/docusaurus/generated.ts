// The pages that Docusaurus makes from no Markdown file.
import { basename, dirname, join } from 'node:path'
import { parse as parseYaml } from 'yaml'
import { readJsConfig, Unknown, usualValue, valueAt } from '#js-config'
import type { SiteContext } from '#site/public'
import { createSlugger } from '#slug'
import { isRecord } from '../shared/tools.js'
import type { Collection } from './collections.js'
import { joinUrl } from './settings.js'
import { withoutNumberPrefix } from './slugs.js'

/** A collection's own pages, as URLs from a locale's base. */
export interface Generated {
  routes: string[]
  /** Below each of these there may be any page, such as one for each tag. */
  lists: string[]
}

/** The file that describes a folder's category. */
export const CATEGORY_FILE: RegExp = /(?:^|\/)_category_\.(?:json|ya?ml)$/

/** The lists of a blog, and the tags and generated indexes of docs. */
export function generatedBy(collection: Collection, context: SiteContext): Generated {
  const { kind, route, options } = collection
  const below = (key: string, fallback: string) => {
    const value = usualValue(valueAt(options, key))
    return joinUrl(route, typeof value === 'string' ? value : fallback)
  }
  if (kind === 'pages') return { routes: [], lists: [] }
  const tags = below('tagsBasePath', 'tags')
  if (kind === 'blog') {
    const feeds = ['rss.xml', 'atom.xml', 'feed.json'].map((name) => joinUrl(route, name))
    const lists = [tags, below('pageBasePath', 'page'), below('authorsBasePath', 'authors')]
    return { routes: [route, below('archiveBasePath', 'archive'), ...feeds], lists }
  }

  const found = { categories: categoryFiles(collection, context), isWhole: true }
  const sidebarFile = sidebarFileOf(collection, context)
  if (sidebarFile) findCategories(readJsConfig(sidebarFile, context.read).value, found)
  const slugger = createSlugger({ style: 'github-slugger' })
  const routes = found.categories.flatMap(({ link, label }) => {
    if (!isRecord(link) || link.type !== 'generated-index') return []
    if (typeof link.slug === 'string') return joinUrl(route, link.slug)
    return typeof label === 'string' ? joinUrl(route, 'category', slugger.slug(label)) : []
  })
  return { routes, lists: found.isWhole ? [tags] : [tags, joinUrl(route, 'category')] }
}

type Category = Readonly<Record<string, unknown>>

function categoryFiles({ folder }: Collection, context: SiteContext): Category[] {
  return context
    .filesIn(folder)
    .filter((path) => CATEGORY_FILE.test(path))
    .flatMap((path) => {
      try {
        // JSON is YAML too.
        const category: unknown = parseYaml(context.read(join(folder, path)) ?? '', { logLevel: 'silent' })
        return isRecord(category) ? { label: withoutNumberPrefix(basename(dirname(path))), ...category } : []
      } catch {
        return []
      }
    })
}

/** The file that has the sidebars of some docs. Docusaurus finds `sidebars.ts` under the name `sidebars.js`, or `sidebars`. */
export function sidebarFileOf({ sidebarFile }: Collection, { read }: SiteContext): string | undefined {
  if (sidebarFile === undefined) return undefined
  const stem = sidebarFile.replace(/\.js$/, '')
  const others = ['.js', '.ts', '.json'].map((extension) => stem + extension)
  return [sidebarFile, ...others].find((file) => read(file) !== undefined) ?? sidebarFile
}

function findCategories(item: unknown, found: { categories: Category[]; isWhole: boolean }): void {
  if (item instanceof Unknown) found.isWhole = false
  else if (typeof item === 'object' && item !== null) {
    if ('link' in item) found.categories.push(item as Category)
    for (const child of Object.values(item)) findCategories(child, found)
  }
}
