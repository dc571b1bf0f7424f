// Which Markdown files Astro and Starlight serve, and at which URLs.
import { join } from 'node:path'
import type { ServedPage, SiteContext } from '#site/public'
import { githubSlug } from './ids.js'
import type { AstroLayout, Locales } from './settings.js'

/** The names that Astro reads as Markdown. */
export const MARKDOWN: RegExp = /\.(?:md|mdx|markdown|mdown|mkdn|mkd|mdwn)$/

/** A page of Starlight's, in one language. */
export interface DocsPage extends ServedPage {
  locale: string
}

/** The folder of Starlight's pages. */
export const docsFolder = ({ srcDir }: AstroLayout): string => join(srcDir, 'content/docs')

/** The id of an entry of a content collection, whose file is at `path` in the collection's folder. */
export function entryId(path: string, slug: unknown): string {
  const ofPath = () =>
    path
      .replace(/\.[^./]+$/, '')
      .split('/')
      .map(githubSlug)
      .join('/')
  return (slug ? String(slug) : ofPath())
    .replace(/(?:^|\/)index$/, '')
    .replace(/^\/|\/$/g, '')
    .normalize()
}

/** Where a route, such as `guide/start`, is shown and built. */
export function placeOf(
  route: string,
  { base, format, trailingSlash }: AstroLayout,
): { url: string; output: string } {
  if (route === '') return { url: base, output: `${base}index.html` }
  const path = base + route
  if (format !== 'directory' || route === '404') return { url: `${path}.html`, output: `${path}.html` }
  return { url: trailingSlash === 'never' ? path : `${path}/`, output: `${path}/index.html` }
}

/** The same for a file of `src/pages`, whose name is kept as it is. */
export function placeOfRouteFile(path: string, layout: AstroLayout): { url: string; output: string } {
  const name = path.replace(/\.[^./]+$/, '')
  const route = name.replace(/(?:^|\/)index$/, '')
  return placeOf(
    route,
    layout.format === 'preserve' && route !== name ? { ...layout, format: 'directory' } : layout,
  )
}

/** The files of `src/pages` that are routes, as paths from it. */
export function routeFiles({ srcDir }: AstroLayout, context: SiteContext): string[] {
  return context.filesIn(join(srcDir, 'pages')).filter((path) => !/(?:^|\/)_/.test(path))
}

/** The Markdown in `src/pages`. */
export function routePages(layout: AstroLayout, context: SiteContext): ServedPage[] {
  return routeFiles(layout, context)
    .filter((path) => MARKDOWN.test(path))
    .map((path) => ({ file: join(layout.srcDir, 'pages', path), ...placeOfRouteFile(path, layout) }))
}

/** Why a file in Starlight's folder is no page. */
export function whyNoDocsPage(file: string, context: SiteContext): string | undefined {
  if (/[\\/]_[^\\/]*$/.test(file)) return 'its name starts with "_"'
  return context.frontMatter(file, ['draft']).draft === true ? 'it is a draft' : undefined
}

/** Starlight's pages. One that has no translation is also served in the translation's place. */
export function docsPages(
  layout: AstroLayout,
  locales: Locales,
  context: SiteContext,
  names: RegExp = MARKDOWN,
): DocsPage[] {
  const folder = docsFolder(layout)
  const entries = context.filesIn(folder).flatMap((path) => {
    const file = join(folder, path)
    if (!names.test(path) || /(?:^|\/)\./.test(path) || whyNoDocsPage(file, context)) return []
    const id = entryId(path, context.frontMatter(file, ['slug']).slug)
    const [top = ''] = id.split('/', 1)
    return { file, id, locale: locales.all.includes(top) ? top : '' }
  })
  const ids = new Set(entries.map(({ id }) => id))
  const fallbacks = entries
    .filter(({ locale }) => locale === locales.main)
    .flatMap(({ file, id }) =>
      locales.all.map((locale) => {
        const rest = id.slice(locales.main.length).replace(/^\//, '')
        return { file, locale, isFallback: true, id: [locale, rest].filter(Boolean).join('/') }
      }),
    )
    .filter(({ id }) => !ids.has(id))
  return [...entries, ...fallbacks].map(({ id, ...page }) => ({ ...page, ...placeOf(id, layout) }))
}
