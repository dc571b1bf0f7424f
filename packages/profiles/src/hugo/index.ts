import { basename } from 'node:path'
import {
  defineProfile,
  type GeneratorSite,
  type IdWriting,
  type Profile,
  type SiteContext,
} from '#site/public'
import { type Fields, fieldsIn, textIn } from '../shared/fields.js'
import { BRACES } from '../shared/id-forms.js'
import { blocksAround, isTemplateOrData } from '../shared/templates.js'
import { isInside } from '../shared/tools.js'
import { configNames, HugoConfig, under } from './config.js'
import { Layouts } from './layouts.js'
import { HugoLinks } from './links.js'
import { aliasWriting, menuEntries } from './menus.js'
import { readingOf, styleOf } from './reading.js'

/** Hugo, with the themes that are among a site's files. */
export const hugo: Profile = defineProfile({
  name: 'hugo',
  title: 'Hugo',
  configFiles: ['hugo', 'config/_default/hugo', 'config/_default/config', 'config'].flatMap(configNames),
  open,
})

function open(context: SiteContext): GeneratorSite | undefined {
  const { folder, configFile } = context
  const isNamed = context.config.profile === 'hugo'
  // Many tools have a file named `config`.
  const isOthers = (file: string) =>
    !/^hugo\./.test(basename(file)) &&
    !file.includes('_default') &&
    !/^\W*baseurl\b/im.test(context.read(file) ?? '')
  if (!isNamed && configFile !== undefined && isOthers(configFile)) return undefined
  const config = new HugoConfig(context)
  const { fields, assumptions, missing } = config
  const sources = config.mounts
    .filter(({ target }) => target.startsWith('content'))
    .map(({ source }) => source)
  const pageFolders = [...new Set(sources)].filter(context.isFolder)
  // A theme has a config too, and no content.
  if (pageFolders.length === 0 && !isNamed) return undefined

  const layouts = new Layouts(config, context)
  const hooks = { link: layouts.hookFor('link'), image: layouts.hookFor('image') }
  const assume = (assumed: string, remedy: string) =>
    assumptions.push({ assumed, remedy, leavesOpen: ['urls'] })
  const BY_BUILD = "Check the site's HTML with --built DIR."
  if (hooks.link === 'own' || hooks.image === 'own')
    assumptions.push({
      assumed: 'Render hooks are not run, and are assumed to keep each address that works as it is written.',
      remedy: BY_BUILD,
      leavesOpen: [],
    })
  if (missing.length > 0)
    assume(
      `The module "${missing[0]}" is not among the site's files, and is assumed to add no pages.`,
      'Check out the theme, or run "hugo mod vendor".',
    )
  if (config.hasManyHosts)
    assume('Each language has a host of its own, so only ref and relref are followed.', BY_BUILD)

  let built: HugoLinks | undefined
  const links = () => {
    if (built) return built
    built = new HugoLinks(config, context, hooks)
    if (built.urls.isPartial)
      assume('A pattern in permalinks cannot be worked out, so some URLs are not known.', BY_BUILD)
    return built
  }
  const goldmark = under(fields, 'markup.goldmark')
  const readsIds = under(goldmark, 'parser.attribute').title !== false
  return {
    pageFolders: pageFolders.length > 0 ? pageFolders : [folder],
    owns: (file) => sources.some((source) => isInside(source, file)),
    base: config.base,
    siteUrl: config.hasManyHosts ? undefined : textIn(fields, 'baseurl'),
    runsMarkmoor: false,
    options: { style: styleOf(goldmark), idSyntax: readsIds ? ['braces'] : [], toc: { marker: false } },
    assumptions,
    pages: () => links().urls.pages,
    whyNoPage: (file) =>
      links().byFile.get(file)?.whyNotBuilt ?? 'it is ignored, or is a resource of a bundle',
    served: (url) => links().urls.others.get(url),
    mayServe: (url) => links().urls.mayServe(url),
    follow: (link, from) => links().follow(link, from),
    reading: readingOf(goldmark, layouts),
    ids: idWriting(goldmark, readsIds && !layouts.changesIds),
    navigation: () => menuEntries(config, links(), context),
    navigationFiles: () =>
      ['content', 'layouts', 'data']
        .flatMap((each) => [...config.filesIn(each)].map(({ file }) => file))
        .filter(isTemplateOrData),
    redirects: () => aliasWriting(config, links(), context),
  }
}

function idWriting(goldmark: Fields, readsIds: boolean): IdWriting {
  return {
    pinning: ({ text }) => ({
      forms: readsIds ? [BRACES] : [],
      whyNoForm: readsIds
        ? undefined
        : "The site's config or its render hook for headings keeps Hugo from using such an id.",
      // Hugo's releases differ in what they make of these.
      unsureMarkup: [{ pattern: /\]\(|\]\[|[*<]|\b_|--|&#?\w+;/g, name: 'markup' }],
      doubt({ id, at }) {
        if (blocksAround(text, at.line, /\{\{[<%]\s*(\/\s*)?([\w-][\w/.-]*)/g).length > 0)
          return 'It is in the body of a shortcode, which may not read it as a heading.'
        return /-\d+$/.test(id) && /\{\{[<%]|^: /m.test(text)
          ? 'A shortcode or a term in this page may change how Hugo numbers repeats.'
          : undefined
      },
    }),
    ...(fieldsIn(goldmark, 'renderer').unsafe !== true && {
      outsideHeadings: (id) => `Hugo leaves raw HTML out of this site, so write {#${id}} after a heading.`,
    }),
  }
}
