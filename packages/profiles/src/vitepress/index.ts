import { basename, dirname, join } from 'node:path'
import {
  defineProfile,
  type GeneratorSite,
  type IdWriting,
  type Profile,
  type ServedPage,
  type SiteContext,
} from '#site/public'
import { createSlugger, type Style } from '#slug'
import { BRACES, emphasisObjection, HTML_COMMENT } from '../shared/id-forms.js'
import { routePattern, trimSlashes } from '../shared/route-patterns.js'
import { encodePath, globMatcher, isInside, pathFrom } from '../shared/tools.js'
import { follow, pageAddress } from './links.js'
import { navigationOf } from './navigation.js'
import { readingOf } from './reading.js'
import { readSettings, type Settings } from './settings.js'

/** `[name]` in a path makes it a dynamic route, whose pages a script lists. */
const PARAMETER = /\[\w+\]/

/** VitePress 1 and 2. Its locales are plain folders: no page stands in for a missing translation. */
export const vitepress: Profile = defineProfile({
  name: 'vitepress',
  title: 'VitePress',
  configFiles: ['js', 'ts', 'mjs', 'mts'].flatMap((extension) => [
    `.vitepress/config/index.${extension}`,
    `.vitepress/config.${extension}`,
  ]),
  open,
})

function open(context: SiteContext): GeneratorSite {
  const settings = readSettings(context)
  const { srcDir, publicDir, base, rewrite } = settings
  const isExcluded = globMatcher(
    settings.srcExclude.flatMap((each) => [each, `${each}/**`]).map((each) => each.replace(/^\.\//, '')),
  )
  const builtPath = (path: string) => rewrite?.(path) ?? path
  const markdownPaths = () => context.filesIn(srcDir).filter((path) => path.endsWith('.md'))
  let routes: RegExp[] | undefined

  function whyNoPage(path: string): string | undefined {
    if (isExcluded(path)) return 'srcExclude leaves it out'
    if (/(?:^|\/)(?:dist|\.[^/]+)\/|(?:^|\/)\./.test(path))
      return 'VitePress passes over hidden files and dist'
    return PARAMETER.test(path) ? 'it is the template of a dynamic route' : undefined
  }

  function servedPage(path: string): ServedPage {
    const built = base + builtPath(path)
    return {
      file: join(srcDir, path),
      url: pageAddress(built, settings, basename(built) === 'index.md'),
      output: built.replace(/\.md$/, '.html'),
    }
  }

  return {
    pageFolders: [srcDir],
    owns(file) {
      const path = pathFrom(srcDir, file)
      // Other files that are no pages may be partials, whose links count from the pages that include them.
      const isForGitHub = path.startsWith('.') || /^[A-Z_]+\.md$/.test(basename(path))
      return isInside(srcDir, file) && file.endsWith('.md') && !(isForGitHub && whyNoPage(path))
    },
    base,
    siteUrl: settings.siteUrl,
    runsMarkmoor: settings.runsMarkmoor,
    options: { style: styleOf(settings), toc: { marker: false } },
    assumptions: settings.assumptions,
    pages: () =>
      markdownPaths()
        .filter((path) => !whyNoPage(path))
        .map(servedPage),
    whyNoPage: (file) => whyNoPage(pathFrom(srcDir, file)),
    served(url) {
      if (!url.startsWith(base)) return undefined
      const path = url.slice(base.length)
      const file = join(publicDir, path)
      if (context.isFile(file)) return { kind: 'file', file }
      return path === '404.html' || (path === 'sitemap.xml' && settings.hasSitemap)
        ? { kind: 'generated' }
        : undefined
    },
    mayServe(url) {
      if (!rewrite) return 'the rewrites are computed'
      routes ??= markdownPaths()
        .filter((path) => PARAMETER.test(path))
        // A parameter's value may have slashes in it.
        .map((path) => routePattern(routeOf(base + builtPath(path)).replaceAll('[', '[...')))
      if (routes.some((route) => route.test(routeOf(url)))) return 'a dynamic route may make the page'
      const file = join(
        srcDir,
        url
          .slice(base.length)
          .replace(/(?<=^|\/)$/, 'index')
          .replace(/(?:\.html)?$/, '.md'),
      )
      const isWritten = context.isFolder(dirname(file)) && context.isIgnored(dirname(file))
      if (context.isIgnored(file) && !isWritten) return 'git ignores its file, so a script may write it'
      const isFeed = /\.(?:rss|atom|xml|json|txt)(?:\.html)?$/.test(url)
      return settings.hasBuildEnd && isFeed ? 'the buildEnd hook may write the file' : undefined
    },
    follow: (link, from) => follow(link, from, settings, context),
    // VitePress gives such a link its base and its ending.
    indexUrl: ({ file }) => `/${encodePath(builtPath(pathFrom(srcDir, file)))}`,
    reading: readingOf(settings, context),
    ids: idWriting(settings),
    navigation: () => navigationOf(settings, context),
    navigationFiles: () => settings.configFiles,
  }
}

function styleOf({ slugify }: Settings): Style {
  if (typeof slugify !== 'function') return 'vitepress'
  const { read, attributes } = createSlugger({ style: 'vitepress' }).reader ?? {}
  return { slug: slugify, read, attributes }
}

/** What the names of a page and of its URLs have in common. */
function routeOf(path: string): string {
  return trimSlashes(path.replace(/(?:\/index)?\.(?:md|html)$/, ''))
}

function idWriting({ braces, slugify, runsMarkmoor }: Settings): IdWriting {
  const own = braces ? [{ ...BRACES, open: ` ${braces[0]}#`, close: braces[1] }] : []
  return {
    pinning: () => ({
      forms: runsMarkmoor ? [...own, HTML_COMMENT] : own,
      whyNoForm:
        'The site has turned markdown.attrs off, so VitePress reads no id in a heading. Turn it on, or add Markmoor to the site.',
      doubt: () =>
        slugify === 'unknown'
          ? "The site's slug function cannot be read. Set style in markmoor.config."
          : undefined,
      asParsed: (written) => (braces ? written.replace(braces[0], '{').replace(braces[1], '}') : written),
      objection: emphasisObjection,
    }),
  }
}
