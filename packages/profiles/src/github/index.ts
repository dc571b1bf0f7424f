// GitHub shows a repository's files as they are, so every link is followed among the files.

import { dirname, join } from 'node:path'
import type { MarkdownIt } from 'markdown-it'
import {
  defineProfile,
  type LinkToFollow,
  type PageTokens,
  type Profile,
  type Route,
  type SiteContext,
} from '#site/public'
import { dollarMath } from '../shared/dollar-math.js'
import { htmlTags, isInside, pathFrom } from '../shared/tools.js'

/** GitHub puts this before every id, and a script finds the id for a link without it. */
const ID_PREFIX = 'user-content-'
const READMES = ['README.md', 'readme.md', 'Readme.md', 'README.markdown']

/** The text of these goes into an issue or a pull request, where a relative link counts from another place. */
const TEMPLATE = /(?:^|\/)(?:issue|pull_request|discussion)_template(?:\.md$|\/)/i

/** The profile of pages that are read on GitHub. */
export const github: Profile = defineProfile({
  name: 'github',
  title: 'GitHub',
  open: (context) => ({
    pageFolders: [context.top],
    runsMarkmoor: false,
    options: { style: 'github', idSyntax: [], toc: { marker: false }, htmlHeadings: true },
    follow: (link) => follow(link, context),
    reading: { isMdx: () => false, setUp: (md: MarkdownIt) => void md.use(dollarMath), inspect },
    ids: {
      pinning: () => ({
        forms: [],
        whyNoForm: 'GitHub reads no id in a heading. To keep one, put <a id="name"></a> on a line above it.',
      }),
    },
  }),
})

function follow(
  { file, path, url, isEmbedded }: LinkToFollow,
  { top, isFile, isFolder }: SiteContext,
): Route {
  if (TEMPLATE.test(pathFrom(top, file)))
    return { kind: 'unchecked', reason: 'it is in a template for issues or pull requests' }
  const target = join(path.startsWith('/') ? top : dirname(file), path).replace(/(?<=.)[\\/]$/, '')
  if (!isInside(top, target))
    return { kind: 'unchecked', reason: "it leads out of the files, to GitHub's own pages" }
  // With this query, GitHub shows the source, whose ids are those of lines.
  if (/\?plain=1/.test(url)) return { kind: 'file', file: target, fragment: '' }
  const readme = !isEmbedded && isFolder(target) && READMES.map((name) => join(target, name)).find(isFile)
  return { kind: 'file', file: readme || target }
}

/** Adds the ids that differ from what the page says: GitHub lower-cases those in raw HTML, and prefixes all. */
function inspect({ file, tokens, addIds }: PageTokens): void {
  const all = tokens.flatMap((token) => [token, ...(token.children ?? [])])
  const written = all
    .filter(({ type }) => type.startsWith('html_'))
    .flatMap(({ content }) => [...htmlTags(content)])
    .flatMap(({ attributes }) => ['id', 'name'].flatMap((key) => attributes.get(key)?.value ?? []))
  const ids = [
    ...all.flatMap((token) => token.attrGet('id') ?? []).map(String),
    ...written,
    ...written.map((id) => id.toLowerCase()),
  ]
  addIds(...ids, ...ids.map((id) => (id.startsWith(ID_PREFIX) ? id.slice(ID_PREFIX.length) : ID_PREFIX + id)))
  if (READMES.some((name) => file.endsWith(name))) addIds('readme', 'readme-ov-file')
}
