// How a generator that has no profile shows itself. A profile that is written later wins over its row.

import { basename, dirname, join } from 'node:path'
import type { Sign, SiteContext } from '#site/public'
import { ancestors, isInside } from '../shared/tools.js'

/** A file in a site's folder. Where other tools use the same name, `has` is what its text must match. */
type Mark = string | { file: string; has: RegExp }

const script = (stem: string) => ['js', 'mjs', 'cjs', 'ts', 'mts'].map((each) => `${stem}.${each}`)
const data = (stem: string) => ['toml', 'yaml', 'yml', 'json'].map((each) => `${stem}.${each}`)
const having = (has: RegExp, ...files: string[]) => files.map((file) => ({ file, has }))
const npm = (name: string) => ({
  file: 'package.json',
  has: new RegExp(`"(?:devD|d)ependencies"\\s*:\\s*\\{[^{}]*"${name}"\\s*:`),
})
const gem = (name: string) => ({ file: 'Gemfile', has: new RegExp(`^\\s*gem\\W+(?:${name})["']`, 'm') })
const pip = (name: string) =>
  having(new RegExp(`(?:^|["'])${name}\\b(?![-_.])`, 'im'), 'requirements.txt', 'pyproject.toml')

/** The first that fits counts, so a generator stands above the framework that it is built on. */
const MARKS: Readonly<Record<string, readonly Mark[]>> = {
  // The profiles of Hugo and Jekyll come first, and leave a site whose config or content they do not find.
  'Hugo in an unusual setup': [
    ...data('hugo'),
    ...data('config/_default/hugo'),
    ...data('config/_default/config'),
    ...having(/^\W*baseURL\b/im, ...data('config')),
    npm('hugo-(?:bin|extended)'),
  ],
  Zola: ['zola.toml', ...having(/^base_url\s*=/m, 'config.toml')],
  mdBook: ['book.toml'],
  Hexo: [npm('hexo')],
  'Jekyll in an unusual setup': ['_config.yml', '_config.yaml', '_config.toml', gem('jekyll|github-pages')],
  Middleman: [gem('middleman')],
  Bridgetown: ['bridgetown.config.yml', gem('bridgetown')],
  Nanoc: ['nanoc.yaml'],
  Pelican: ['pelicanconf.py', ...pip('pelican')],
  Nikola: having(/^BLOG_TITLE\b/m, 'conf.py'),
  Zensical: ['zensical.toml'],
  Quarto: ['_quarto.yml', '_quarto.yaml'],
  bookdown: ['_bookdown.yml'],
  pkgdown: ['_pkgdown.yml'],
  Documenter: having(/\bmakedocs\(/, 'make.jl'),
  DocFX: ['docfx.json'],
  Eleventy: ['.eleventy.js', ...script('eleventy.config'), npm('@11ty/eleventy')],
  Lume: having(/\blume\b/, '_config.ts', '_config.js'),
  Nextra: [npm('nextra')],
  Fumadocs: [npm('fumadocs-core')],
  'Next.js': [...script('next.config'), npm('next')],
  Gatsby: [...script('gatsby-config'), npm('gatsby')],
  Astro: [...script('astro.config'), npm('astro')],
  Nuxt: [...script('nuxt.config'), npm('nuxt'), npm('docus')],
  SvelteKit: [npm('mdsvex')],
  VuePress: ['.vuepress', ...script('vuepress.config'), npm('vuepress')],
  Rspress: [...script('rspress.config'), npm('rspress'), npm('@rspress/core')],
  Vocs: script('vocs.config'),
  dumi: script('.dumirc'),
  Quartz: ['quartz.config.ts'],
  Metalsmith: ['metalsmith.json', npm('metalsmith')],
  Docsify: [...having(/\$docsify\b/, 'index.html'), npm('docsify(?:-cli)?')],
  GitBook: ['.gitbook.yaml', '.gitbook', npm('honkit'), npm('gitbook-cli')],
  Mintlify: ['mint.json', ...having(/mintlify/, 'docs.json')],
  Retype: ['retype.yml'],
}

const BUILD_SCRIPT = /^(?!markmoor\.).*\.[cm]?[jt]s$/

/** Finds the signs of a project's generators. */
export function signFinder(context: SiteContext): (page: string) => Sign | undefined {
  const byFolder = new Map<string, Sign | undefined>()
  const cached = (folder: string) => {
    if (!byFolder.has(folder)) byFolder.set(folder, signIn(folder, context))
    return byFolder.get(folder)
  }
  const { repository } = context
  let nearTop: string[] | undefined
  return (page) => {
    const above = ancestors(dirname(page)).filter((each) => !repository || isInside(repository, each))
    nearTop ??= context.nearFolders().filter(cached)
    const folder = above.find(cached) ?? nearTop[0]
    return folder === undefined ? undefined : cached(folder)
  }
}

function signIn(folder: string, { namesIn, read }: SiteContext): Sign | undefined {
  const names = new Set(namesIn(folder))
  const plugsUsIn = (name: string) =>
    BUILD_SCRIPT.test(name) && /['"]@?markmoor\//.test(read(join(folder, name)) ?? '')
  for (const [title, marks] of Object.entries(MARKS))
    for (const mark of marks) {
      const name = typeof mark === 'string' ? mark : mark.file
      if (!names.has(name.split('/', 1)[0] ?? '')) continue
      const file = join(folder, name)
      if (
        typeof mark === 'string'
          ? namesIn(dirname(file)).includes(basename(file))
          : mark.has.test(read(file) ?? '')
      )
        return { title, folder, file, runsMarkmoor: [...names].some(plugsUsIn) }
    }
  return undefined
}
