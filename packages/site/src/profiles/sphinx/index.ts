import { basename, dirname, join, posix } from 'node:path'
import { encodePath, isInside, isPage, pathFrom } from '../../files/paths.js'
import { definitionLists, taskLists } from '../../pages/lists.js'
import type { PageReading } from '../page-reading.js'
import type { GeneratorSite, LinkToFollow, Profile, Route, ServedPage, SiteContext } from '../profile.js'
import { Doubts, MADE_PAGES } from './doubts.js'
import { idsBySlug, mystLinks } from './links.js'
import { hasNumfig, hasSyntax, optionsOf } from './options.js'
import { readSettings, type SphinxSettings, stringsIn } from './settings.js'
import { Sources } from './sources.js'

/** Sphinx with MyST-Parser, Jupyter Book and mystmd. */
export const sphinx: Profile = {
  name: 'sphinx',
  title: 'Sphinx',
  configFiles: ['conf.py', 'myst.yml', '_toc.yml'],
  open,
}

const NOT_MARKDOWN = 'it leads to a page that is not Markdown'

function open(context: SiteContext): GeneratorSite | undefined {
  const settings = readSettings(context)
  if (!settings) return undefined
  const { folder, configFile } = context
  const { values, toc } = settings
  const isNamed = context.config.profile === 'sphinx'
  if (!isNamed && !readsMarkdown(settings, context)) return undefined
  const sources = new Sources(settings, context)
  const pages = [...sources.files.values()].filter(isPage)
  if (!isNamed && pages.length === 0) return undefined
  const doubts = new Doubts(settings)
  const depth = values.numfig_secnum_depth

  return {
    pageFolders: [folder],
    owns: (file) => isInside(folder, file) && /\.(?:md|markdown)$/.test(file),
    base: '/',
    runsMarkmoor: true,
    rendersAlike: true,
    options: optionsOf(settings, pathFrom(context.config.root ?? '', folder) || '.'),
    assumptions: settings.assumptions,
    pages: () => pages.map((file) => ({ file, url: `/${sources.urlOf(file)}` })),
    indexUrl: ({ url }) => encodePath(url.slice(1)),
    whyNoPage: (file) => sources.whyNoPage(file),
    served(url) {
      const copied = [
        ...stringsIn(values, 'html_extra_path').map((each) => join(folder, each, url)),
        ...(url.startsWith('/_static/') ? stringsIn(values, 'html_static_path') : []).map((each) =>
          join(folder, each, url.slice('/_static/'.length)),
        ),
        // MyST's html_image copies what a raw `<img>` shows.
        join(folder, url),
      ].find((file) => !isPage(file) && context.isFile(file))
      if (copied) return { kind: 'file', file: copied }
      return MADE_PAGES.test(url) ? { kind: 'generated' } : undefined
    },
    mayServe: (url) =>
      /^\/_(?:static|images|downloads|modules)\//.test(url) ? 'the build fills that folder' : undefined,
    follow(link, from) {
      const route = follow(link, from, context, sources, doubts)
      if (link.file === from.file || route.kind !== 'file' || context.isFile(route.file)) return route
      // We count an included file's links from that file. Without `relative-docs`, MyST counts them from the page.
      const path = pathFrom(dirname(link.file), route.file)
      const fromPage = follow({ ...link, path }, from, context, sources, doubts)
      return fromPage.kind === 'file' && context.isFile(fromPage.file) ? fromPage : route
    },
    whyUnchecked(message, page) {
      const reason = sources.whyNoPage(page)
      return reason ? `its file is no page: ${reason}` : doubts.ofMessage(message)
    },
    reading: readingOf(settings),
    book: {
      root: sources.root,
      toctrees: sources.toctrees,
      continuesChapters: stringsIn(values, 'extensions').includes('sphinx_multitoc_numbering'),
      countsThroughout: hasNumfig(values),
      depth: typeof depth === 'number' ? depth : 1,
      countedByPage: hasNumfig(values) && values.math_numfig !== false ? [] : ['equation'],
      otherPages: () => sources.otherPages,
    },
    ids: {
      pinning: () => ({
        forms: [],
        whyNoForm: 'MyST reads no id in a heading. To keep one, put (name)= on a line above it.',
      }),
      keep: (id) => `(${id})=`,
    },
    navigationFiles: toc ? [toc.file] : configFile === undefined ? [] : [configFile],
  }
}

/** Many a `conf.py` is not Sphinx's, or is that of a project in reStructuredText with a README beside it. */
function readsMarkdown(
  { values, toc }: SphinxSettings,
  { configFile, folder, read, isFile }: SiteContext,
): boolean {
  if (toc || configFile === undefined) return true
  const code = (read(configFile) ?? '').replace(/^\s*#.*/gm, '')
  const root = String(values.root_doc ?? values.master_doc ?? 'index')
  return /\bmyst[_-]|\bcanonical_sphinx\b/.test(code) || isFile(join(folder, `${root}.md`))
}

function readingOf(settings: SphinxSettings): PageReading {
  const { values, computed } = settings
  const { myst_heading_anchors: levels } = values
  const depth = computed.has('myst_heading_anchors') ? 6 : typeof levels === 'number' ? levels : 0
  return {
    parts: mystLinks(depth),
    addSyntax(md) {
      if (hasSyntax(settings, 'deflist')) md.use(definitionLists)
      if (hasSyntax(settings, 'tasklist')) md.use(taskLists)
      if (hasSyntax(settings, 'linkify')) md.set({ linkify: true }).linkify.set({ fuzzyLink: false })
      if (!hasSyntax(settings, 'strikethrough')) md.disable('strikethrough')
    },
    inspect({ anchors, addIds }) {
      addIds(
        ...idsBySlug(
          anchors.filter(({ kind }) => kind === 'heading'),
          depth,
        ).keys(),
      )
    },
  }
}

/** MyST takes an address for a page, with or without its extension, then for a file, and then for any name. */
function follow(
  { path, url, syntax, isEmbedded }: LinkToFollow,
  from: ServedPage,
  { folder, filesIn, isFile }: SiteContext,
  sources: Sources,
  doubts: Doubts,
): Route {
  const file = join(path.startsWith('/') ? folder : dirname(from.file), path)
  const name = pathFrom(folder, file)
  const page = isEmbedded ? undefined : sources.fileOf(name.replace(/\.html$/, ''))
  if (page && !isPage(page)) return { kind: 'unchecked', reason: NOT_MARKDOWN }
  if (syntax === 'html' || (path.endsWith('.html') && !isFile(file))) return { kind: 'url', path }
  if (page && (!isPage(path) || page === file)) return { kind: 'file', file: page }
  if (isEmbedded && path.endsWith('.*')) {
    const found = filesIn(dirname(file)).find((each) => each.startsWith(basename(file).slice(0, -1)))
    return { kind: 'file', file: found ? join(dirname(file), found) : file }
  }
  const isName =
    !isEmbedded && !isPage(path) && !isFile(file) && (posix.dirname(path) === '.' || MADE_PAGES.test(path))
  const reason = isName && !url.includes('#') ? doubts.ofName(path, false) : undefined
  return reason ? { kind: 'unchecked', reason } : { kind: 'file', file }
}
