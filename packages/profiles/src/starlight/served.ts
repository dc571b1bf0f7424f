// What a Starlight site serves beside its Markdown.
import { join } from 'node:path'
import { type JsConfig, usualValue, type Value, valueAt } from '#js-config'
import type { GeneratorSite, Served, SiteContext } from '#site/public'
import { filledRoute, routePattern, trimSlashes } from '../shared/route-patterns.js'
import { escapeRegExp } from '../shared/tools.js'
import { docsPages, placeOf, placeOfRouteFile, routeFiles } from './pages.js'
import { callsIn, type StarlightSettings, starlightOptions } from './settings.js'

const ENDPOINT = /\.[cm]?[jt]s$/
const ALWAYS_BUILT = /^(?:404\.html|sitemap-(?:index|\d+)\.xml|pagefind\/.+)$/

/** The plugins that make pages, with the option that names their folder and its default. */
const PAGE_MAKERS: Readonly<Record<string, readonly [option: string, usual: string]>> = {
  'starlight-blog': ['prefix', 'blog'],
  'starlight-changelogs': ['base', 'changelog'],
  'starlight-obsidian': ['output', 'notes'],
  'starlight-openapi': ['base', 'api'],
  'starlight-typedoc': ['output', 'api'],
}

/** Answers for the URLs at which there is no Markdown. */
export function servedBy(
  settings: StarlightSettings,
  config: JsConfig | undefined,
  context: SiteContext,
): Required<Pick<GeneratorSite, 'served' | 'mayServe'>> {
  const { base } = settings
  let known: Map<string, Served> | undefined
  let doubts: [RegExp, string][] | undefined
  return {
    served(url) {
      known ??= fixedUrls(settings, context)
      const path = url.slice(base.length)
      if (ALWAYS_BUILT.test(path)) return { kind: 'generated' }
      return known.get(url) ?? redirectByPattern(path, settings)
    },
    mayServe(url) {
      doubts ??= doubtfulUrls(settings, config, context)
      const path = url.slice(base.length).replace(/\/$/, '')
      return doubts.find(([pattern]) => pattern.test(path))?.[1]
    },
  }
}

function fixedUrls(settings: StarlightSettings, context: SiteContext): Map<string, Served> {
  const { base, publicDir } = settings
  const urls = new Map<string, Served>()
  for (const path of context.filesIn(publicDir))
    urls.set(base + path, { kind: 'file', file: join(publicDir, path) })
  for (const [from, to] of settings.redirects)
    urls.set(placeOf(trimSlashes(from), settings).output, { kind: 'redirect', to })
  for (const { output = '' } of docsPages(settings, settings.locales, context, /\.mdoc$/))
    urls.set(output, { kind: 'generated' })
  for (const path of routeFiles(settings, context)) {
    if (ENDPOINT.test(path)) urls.set(base + path.replace(ENDPOINT, ''), { kind: 'generated' })
    else if (/\.(?:astro|html)$/.test(path))
      urls.set(placeOfRouteFile(path, settings).output, { kind: 'generated' })
  }
  return urls
}

/** A redirect such as `'/old/[...slug]': '/new/[...slug]'`. */
function redirectByPattern(path: string, { redirects, format }: StarlightSettings): Served | undefined {
  const ending = format === 'directory' ? '/index.html' : '.html'
  if (!path.endsWith(ending)) return undefined
  for (const [from, to] of redirects) {
    const filled = filledRoute(path.slice(0, -ending.length), from, to)
    if (filled !== undefined) return { kind: 'redirect', to: filled }
  }
  return undefined
}

function doubtfulUrls(
  settings: StarlightSettings,
  config: JsConfig | undefined,
  context: SiteContext,
): [RegExp, string][] {
  const doubts: [RegExp, string][] = []
  for (const path of routeFiles(settings, context)) {
    const route = path.replace(/(?:\/index)?\.[^./\]]+$/, '')
    if (path.includes('[')) doubts.push([routePattern(route), `src/pages/${path} computes its URLs`])
  }
  for (const { from = '', args } of callsIn(config && valueAt(starlightOptions(config), 'plugins'))) {
    const reason = `${from} may make the page`
    if (from === 'starlight-llms-txt') doubts.push([/^_?llms.*\.txt$/, reason])
    const maker = PAGE_MAKERS[from]
    for (const options of maker ? [args[0]].flat() : []) {
      const folder = usualValue(valueAt(options as Value, maker?.[0] ?? '')) ?? maker?.[1]
      const name = typeof folder === 'string' ? escapeRegExp(trimSlashes(folder)) : '.*'
      doubts.push([new RegExp(`^(?:[^/]+/)?${name}(?:/|$)`), reason])
    }
  }
  const hasOwnIds = ['ts', 'mts', 'js', 'mjs'].some((extension) =>
    /\bgenerateId\b/.test(context.read(join(settings.srcDir, `content.config.${extension}`)) ?? ''),
  )
  if (hasOwnIds) doubts.push([/^/, 'generateId in the content config computes the URLs'])
  return doubts
}
