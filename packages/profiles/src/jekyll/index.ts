import { basename, join } from 'node:path'
import {
  type Assumption,
  defineProfile,
  type GeneratorSite,
  type Profile,
  type SiteContext,
} from '#site/public'
import { fieldsIn, textIn } from '../shared/fields.js'
import { BRACES } from '../shared/id-forms.js'
import { isTemplateOrData } from '../shared/templates.js'
import { isInside, pathFrom } from '../shared/tools.js'
import { type JekyllConfig, readConfig } from './config.js'
import { SiteFiles } from './files.js'
import { follow } from './links.js'
import { GFM_STYLE, headingDoubt, readingOf } from './reading.js'

/** Jekyll, by itself or as GitHub Pages runs it. */
export const jekyll: Profile = defineProfile({
  name: 'jekyll',
  title: 'Jekyll',
  configFiles: ['_config.yml', '_config.yaml', '_config.toml'],
  open,
})

const BY_BUILD = "Check the site's HTML with --built DIR."

/** Jupyter Book and Hexo name their configs as Jekyll does, and `.nojekyll` turns GitHub's build off. */
function isOthers({ folder, namesIn, read }: SiteContext, { hasGemfile }: JekyllConfig): boolean {
  const marks = ['_toc.yml', 'scaffolds', ...(hasGemfile ? [] : ['.nojekyll'])]
  return (
    namesIn(folder).some((name) => marks.includes(name)) ||
    /"hexo"/.test(read(join(folder, 'package.json')) ?? '')
  )
}

function open(context: SiteContext): GeneratorSite | undefined {
  const config = readConfig(context)
  if (context.config.profile !== 'jekyll' && isOthers(context, config)) return undefined
  const { fields, source, base, plugins } = config
  const assumptions: Assumption[] = []
  const assume = (assumed: string, remedy: string, ...leavesOpen: ('urls' | 'ids')[]) =>
    assumptions.push({ assumed, remedy, leavesOpen })
  const { configFile = '' } = context
  if (Object.keys(fields).length === 0 && /^\w+\s*[:=]/m.test(context.read(configFile) ?? ''))
    assume(
      `${basename(configFile)} cannot be parsed, so Jekyll's defaults are assumed.`,
      'Mend that file.',
      'urls',
      'ids',
    )
  if (!config.hasGemfile)
    assume('There is no Gemfile, so GitHub Pages is assumed to build the site.', 'If it does not, add one.')
  const mayHaveBase = config.isOnGitHub && !('baseurl' in fields) && !context.isFile(join(source, 'CNAME'))
  if (mayHaveBase)
    assume(
      'GitHub Pages may serve the site below the name of its repository, and "/" is assumed.',
      'Set baseurl.',
      'urls',
    )
  if (config.hasOtherPlugins)
    assume('Plugins are not run, and are assumed to move no pages.', BY_BUILD, 'urls')
  const isKramdown = /^kramdown$/i.test(textIn(fields, 'markdown') ?? 'kramdown')
  const kramdown = fieldsIn(fields, 'kramdown')
  const knowsIds = isKramdown && kramdown.auto_ids !== false && !kramdown.auto_id_prefix
  if (!knowsIds)
    assume(
      "The ids are not kramdown's usual ones, so a fragment that is not found is not checked.",
      BY_BUILD,
      'ids',
    )

  let built: SiteFiles | undefined
  let owned: Set<string> | undefined
  const files = () => {
    if (built) return built
    built = new SiteFiles(config, context)
    if (built.isPartial)
      assume('A permalink cannot be worked out, so some URLs are not known.', BY_BUILD, 'urls')
    return built
  }
  const isKnown = (url: string) => [...files().published.values()].some((each) => each.url === url)
  return {
    pageFolders: [source],
    // Markdown that Jekyll leaves out or only copies, as it may a README, is read on GitHub.
    owns(file) {
      if (!isInside(source, file)) return false
      owned ??= new Set([...files().pages.map((page) => page.file), ...files().leftOut.keys()])
      return owned.has(file) || /^_(?:includes|drafts)\//.test(pathFrom(source, file))
    },
    base,
    siteUrl: textIn(fields, 'url'),
    runsMarkmoor: false,
    options: {
      style: /^kramdown$/i.test(textIn(kramdown, 'input') ?? '') ? 'kramdown' : GFM_STYLE,
      idSyntax: isKramdown ? ['braces'] : [],
      toc: { marker: false },
    },
    assumptions,
    pages: () => files().pages,
    whyNoPage: (file) => files().leftOut.get(file) ?? 'Jekyll does not render it',
    served: (url) => files().others.get(url),
    mayServe(url) {
      if (files().isPartial) return 'a permalink cannot be worked out'
      if (mayHaveBase && isKnown(url.replace(/^\/[^/]+/, '')))
        return "it may start with the repository's name"
      if (plugins.has('jekyll-paginate') && /\/page\/?\d+\/?$/.test(url))
        return 'a plugin makes the pages of a list'
      if ((fields.theme || fields.remote_theme) && url.startsWith(`${base}assets/`))
        return 'the theme may have that file'
      return config.hasOtherPlugins && !/\.(?:md|png|jpe?g|gif|svg)$/.test(url)
        ? 'a plugin may make that page'
        : undefined
    },
    follow: (link) => follow(link, config, files()),
    reading: readingOf(config, context, knowsIds ? undefined : "the ids are not kramdown's usual ones"),
    ids: {
      pinning: ({ text }) => ({
        forms: knowsIds ? [BRACES] : [],
        whyNoForm: knowsIds ? undefined : "The site's ids are not kramdown's usual ones.",
        unsureMarkup: [{ pattern: /<[^>]*>/g, name: 'text' }],
        pullsInHeadings: (line) => /\{%-?\s*include/.test(line),
        doubt: (heading, line) => headingDoubt(text, heading, line),
        objection: (_, { id }) =>
          /^[a-z][\w:-]*$/i.test(id) ? undefined : `Not every release of kramdown reads "${id}" as an id.`,
      }),
    },
    navigationFiles: () =>
      context
        .filesIn(source)
        .map((path) => [path, join(source, path)] as const)
        .filter(([path]) => /^_(?:data|includes|layouts)\//.test(path) || files().published.has(path))
        .flatMap(([path, file]) => (isTemplateOrData(path) ? file : [])),
    redirects: () => ({
      advice: "With the plugin jekyll-redirect-from, add it to the page's redirect_from.",
      add: ({ file, url }) =>
        plugins.has('jekyll-redirect-from')
          ? { into: context.readPlaced(file), data: { redirect_from: [url.slice(base.length - 1)] } }
          : undefined,
    }),
  }
}
