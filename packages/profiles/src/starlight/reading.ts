// What Starlight adds to a page: ids of its own, the links of the front matter, and imported partials.

import type { PageReading, PageTokens, SiteContext } from '#site/public'
import { fieldOf } from '../shared/fields.js'
import { additionsOf } from './components.js'
import type { ImportResolver } from './imports.js'

/** How Starlight reads a page. */
export function starlightReading(resolveImport: ImportResolver, context: SiteContext): PageReading {
  return {
    inspect(page) {
      page.addIds('_top', 'starlight__sidebar', 'starlight__on-this-page')
      addFootnoteIds(page)
      if (/^(?:hero|prev|next|banner)\b/m.test(page.frontMatterSource)) addFrontMatterLinks(page)
      if (page.file.endsWith('.mdx')) addComponents(page, resolveImport, context)
    },
  }
}

function addFootnoteIds(page: PageTokens): void {
  for (const [, label = ''] of page.text.matchAll(/^ *\[\^([^\]\s]+)\]:/gm))
    page.addIds(
      'footnote-label',
      ...['fn', 'fnref'].map((kind) => `user-content-${kind}-${label.toLowerCase()}`),
    )
}

function addFrontMatterLinks(page: PageTokens): void {
  const { hero, prev, next, banner } = page.frontMatter()
  const add = (url: unknown, isEmbedded = false) =>
    typeof url === 'string' && page.addLink({ url, isEmbedded, syntax: 'front-matter' })
  for (const each of [fieldOf(hero, 'actions'), prev, next].flat()) add(fieldOf(each, 'link'))
  for (const key of ['file', 'dark', 'light']) add(fieldOf(fieldOf(hero, 'image'), key), true)
  for (const html of [fieldOf(banner, 'content'), fieldOf(hero, 'tagline')])
    for (const [, , url] of String(html).matchAll(/\shref=(["'])(.*?)\1/g)) add(url)
}

function addComponents(page: PageTokens, resolveImport: ImportResolver, context: SiteContext): void {
  const contentOf = (types: RegExp) =>
    page.tokens.flatMap(({ type, content }) => (types.test(type) ? content : [])).join('\n')
  const shown = {
    file: page.file,
    code: contentOf(/^mdx_code$/),
    markup: contentOf(/^(?:inline|html_block)$/),
  }
  const { partials, ids, unknown } = additionsOf(shown, resolveImport, context)
  for (const partial of partials) page.embed(partial)
  page.addIds(...ids)
  if (unknown) page.mayHaveOtherIds('a component may add ids')
  const hasComputedTitle = page.tokens.some(
    ({ content }, index) =>
      page.tokens[index - 1]?.type === 'heading_open' && /^[^`]*\{(?:frontmatter|props)\b/.test(content),
  )
  if (hasComputedTitle) page.mayHaveOtherIds('a heading has an expression')
}
