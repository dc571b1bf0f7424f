import { resolve } from 'node:path'
import { defineProfile, type GeneratorSite, type Profile, type SiteContext } from '#site/public'
import { fieldsIn, textIn } from '../shared/fields.js'
import { BRACES, emphasisObjection } from '../shared/id-forms.js'
import { decodePercents, isInside } from '../shared/tools.js'
import { readConfig } from './config.js'
import { DocsFiles, isMarkdown } from './files.js'
import { isSnippetLine, NO_ATTR_LIST, PYTHON_PINNING } from './ids.js'
import { LinkRules } from './links.js'
import { navigationOf, redirectsOf } from './navigation.js'
import { readingOf } from './reading.js'
import { styleOf } from './slugs.js'

/** MkDocs, with Material's usual extensions and plugins. */
export const mkdocs: Profile = defineProfile({
  name: 'mkdocs',
  title: 'MkDocs',
  configFiles: ['mkdocs.yml', 'mkdocs.yaml'],
  open,
})

const OWN_SLUGS =
  "The site's own slugify function makes its ids. Name the style that gives the same, with --style."

function open(context: SiteContext): GeneratorSite {
  const config = readConfig(context)
  const { fields, extensions, assumptions } = config
  const named = resolve(context.folder, textIn(fields, 'docs_dir') ?? 'docs')
  const docs = context.configFile === undefined && !context.isFolder(named) ? context.folder : named
  const base = decodePercents(textIn(fields, 'site_url') ?? '')
    .replace(/^(?:\w+:\/\/[^/]*)?\/?/, '/')
    .replace(/\/?$/, '/')

  const toc = extensions.get('toc') ?? {}
  const style = styleOf(toc.slugify, textIn(toc, 'separator'))
  const knowsIds = style !== undefined || context.config.style !== undefined
  if (!knowsIds)
    assumptions.push({
      assumed:
        "The slugify function of toc is the site's own, so a fragment that is not found is not checked.",
      remedy: 'Set style to one that gives the same ids.',
      leavesOpen: ['ids'],
    })
  if (Array.isArray(fields.hooks) && fields.hooks.length > 0)
    assumptions.push({
      assumed: 'Hooks are not run, and are assumed to add no pages or ids.',
      remedy: 'Name the pages that they add to in ignoreLinks.',
      leavesOpen: [],
    })

  let built: { files: DocsFiles; links: LinkRules } | undefined
  const build = () => {
    if (built) return built
    const files = new DocsFiles(config, context, docs, base)
    built = { files, links: new LinkRules(config, context, docs, files) }
    return built
  }
  const hasAttrList = extensions.has('attr_list')
  const whyNoForm = knowsIds ? (hasAttrList ? undefined : NO_ATTR_LIST) : OWN_SLUGS
  return {
    pageFolders: [docs],
    owns: (file) => isInside(docs, file) && isMarkdown(file),
    base,
    // With mike, the host serves many versions, each in a folder that the config does not name.
    siteUrl: 'version' in fieldsIn(fields, 'extra') ? undefined : textIn(fields, 'site_url'),
    runsMarkmoor: false,
    options: {
      style: style ?? 'python-markdown',
      idSyntax: hasAttrList ? ['braces'] : [],
      toc: { marker: false },
    },
    assumptions,
    pages: () => build().files.pages,
    whyNoPage: (file) => build().files.leftOut.get(file),
    served: (url) => build().files.others.get(url),
    mayServe: (url) => build().links.mayBeMade(url.slice(base.length)),
    follow: (link, from) => build().links.follow(link, from),
    reading: readingOf(config, context, docs, knowsIds ? undefined : "the site's own function makes the ids"),
    ids: {
      pinning: () => ({
        pullsInHeadings: isSnippetLine,
        ...PYTHON_PINNING,
        forms: whyNoForm ? [] : [BRACES],
        whyNoForm,
        objection: emphasisObjection,
      }),
    },
    navigation: () => navigationOf(config, context, docs, build()),
    redirects: () => redirectsOf(context, docs),
    navigationFiles: () => (context.configFile === undefined ? [] : [context.configFile]),
  }
}
