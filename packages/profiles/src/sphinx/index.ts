import { join } from 'node:path'
import { defineProfile, type GeneratorSite, type Profile, type SiteContext } from '#site/public'
import { stringsIn, textIn } from '../shared/fields.js'
import { encodePath, isInside, isPage } from '../shared/tools.js'
import { Doubts, MADE_PAGES } from './doubts.js'
import { Links } from './follow.js'
import { navigationOf } from './navigation.js'
import { hasNumfig, optionsOf } from './options.js'
import { readingOf } from './reading.js'
import { hasExtension, readSettings, type SphinxSettings } from './settings.js'
import { Sources } from './sources.js'
import { Unread } from './unread.js'

/** Sphinx with MyST-Parser, Jupyter Book and mystmd. */
export const sphinx: Profile = defineProfile({
  name: 'sphinx',
  title: 'Sphinx',
  configFiles: ['conf.py', 'myst.yml', '_toc.yml'],
  open,
})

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
  const doubts = new Doubts(settings, new Unread(sources.files.values(), context))
  const links = new Links(settings, context, sources, doubts)
  const depth = values.numfig_secnum_depth

  return {
    pageFolders: [folder],
    owns: (file) => isInside(folder, file) && /\.(?:md|markdown)$/.test(file),
    base: '/',
    runsMarkmoor: true,
    rendersAlike: true,
    options: optionsOf(settings, context),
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
      ].find((file) => !isPage(file) && context.isFile(file))
      if (copied) return { kind: 'file', file: copied }
      return MADE_PAGES.test(url) ? { kind: 'generated' } : undefined
    },
    mayServe: (url) =>
      /^\/_(?:static|images|downloads|modules)\//.test(url) ? 'the build fills that folder' : undefined,
    follow: (link, from) => links.follow(link, from),
    whyUnchecked(message, page) {
      const reason = sources.whyNoPage(page)
      return reason ? `its file is no page: ${reason}` : doubts.ofMessage(message)
    },
    reading: readingOf(settings, context),
    book: {
      root: sources.root,
      toctrees: sources.toctrees,
      continuesChapters: hasExtension(values, 'sphinx_multitoc_numbering'),
      countsThroughout: hasNumfig(values),
      depth: typeof depth === 'number' ? depth : 1,
      countedByPage: hasNumfig(values) && values.math_numfig !== false ? [] : ['equation'],
      separators: { equation: textIn(values, 'math_numsep') ?? '.' },
      otherPages: () => sources.otherPages,
    },
    ids: {
      pinning: () => ({
        forms: [],
        whyNoForm: 'MyST reads no id in a heading. To keep one, put (name)= on a line above it.',
      }),
      keep: (id) => `(${id})=`,
    },
    navigation: () => navigationOf(settings, sources, context),
    navigationFiles: () => (toc ? [toc.file] : configFile === undefined ? [] : [configFile]),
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
