// How Jekyll reads a page: Liquid first, in code too, and then kramdown.
import { join } from 'node:path'
import type { MarkdownIt } from 'markdown-it'
import type { LooseHeading, PageReading, PageText, PageTokens, SiteContext, SourceLine } from '#site/public'
import type { CustomStyle } from '#slug'
import { dollarMath } from '../shared/dollar-math.js'
import { type Fields, textIn } from '../shared/fields.js'
import { definitionLists } from '../shared/lists.js'
import { blocksAround, mayAddIds, noteIfEmpty, Templated } from '../shared/templates.js'
import type { JekyllConfig } from './config.js'

const block = (names: string) =>
  new RegExp(String.raw`\{%-?\s*(${names})\b[^%]*%\}[\s\S]*?\{%-?\s*end\1\s*-?%\}`, 'g')
const [NOT_RUN, NOT_MARKDOWN] = [block('raw|comment'), block('raw|comment|highlight')]
const CODE = /^[ \t>]*(`{3,}|~{3,})[\s\S]*?^[ \t>]*\1|(`+)[^`\n].*?\2|<!--[\s\S]*?-->/gm
const TAG = /\{%-?\s*(\w+)\s*(\S*)[\s\S]*?%\}/g
const LIQUID_TAG =
  /^(?:end\w+|if|elsif|else|unless|case|when|for|break|continue|assign|capture|cycle|highlight|link|post_url|gist|avatar)$/

const SITE_PART = String.raw`\{\{-?\s*site\.(?:url|baseurl|github\.url)\s*-?\}\}`
const FILTER = String.raw`\s*\|\s*(?:relative_url|absolute_url|prepend:\s*site\.(?:base)?url)`
/** What of the site's address stands in front, a tag or a filtered text, and the rest of the address. */
const ADDRESS = new RegExp(
  String.raw`(?=\{)((?:${SITE_PART})*)(?:\{%-?\s*(link|post_url)\s+([^{}%]+?)\s*-?%\}|\{\{-?\s*["']([^"'{}]*)["']((?:${FILTER})+)\s*-?\}\})?([^\s)"'<>{\x60]*)`,
  'dg',
)

/** An address that starts with a setting, as `{{ site.repository }}/issues` does. */
const FROM_SETTING = /\{\{\s*site\.(\w+)\s*\}\}([^\s)"'<>{]*)(?=[\s)"']|$)/g

/** The ids of kramdown's GFM parser, which is Jekyll's default. It reads a heading after making dashes of hyphens. */
export const GFM_STYLE: CustomStyle = {
  read: ({ parts }) =>
    parts
      .filter(({ kind }) => !/^(?:html|footnote|image)$/.test(kind))
      .map(({ kind, value }) => (kind === 'text' ? value.replace(/---?/g, '') : value))
      .join(''),
  slug: (text) =>
    text
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\- \t]/gu, '')
      .replace(/[ \t]/g, '-'),
}

/** How the pages of a site are read. `unknownIds` says why no page's ids are known, if none are. */
export function readingOf(
  { source, fields }: JekyllConfig,
  context: SiteContext,
  unknownIds?: string,
): PageReading {
  const includes = join(source, textIn(fields, 'includes_dir') ?? '_includes')
  const addsIds = (tag: string, name: string) =>
    tag === 'include' ? mayAddIds(context.read(join(includes, name))) : !LIQUID_TAG.test(tag)
  return {
    isMdx: () => false,
    runsTemplates: true,
    rewrite(page) {
      if (!/\{[{%]|<\//.test(page.text)) return undefined
      const text = new Templated(page)
      if (page.frontMatter().render_with_liquid !== false) takeLiquid(page, text, fields, addsIds)
      return text.lines().flatMap(endHtml)
    },
    setUp: (md) => void md.use(definitionLists).use(dollarMath).use(headingAttributes),
    inspect(page) {
      if (unknownIds) page.mayHaveOtherIds(unknownIds)
      noteIfEmpty(page)
      addKramdownIds(page)
    },
  }
}

const without = (text: string, pattern: RegExp) => text.replace(pattern, (each) => each.replace(/./g, ' '))

function takeLiquid(
  page: PageText,
  text: Templated,
  site: Fields,
  addsIds: (tag: string, name: string) => boolean,
): void {
  const run = without(page.text, NOT_RUN)
  for (const { 0: whole, 1: name, index } of page.text.matchAll(NOT_MARKDOWN))
    if (name !== 'raw') text.blank(index, index + whole.length)
  for (const { 0: whole, 1: tag = '', 2: name = '', index } of run.matchAll(TAG)) {
    if (addsIds(tag, name)) page.mayHaveOtherIds('an include or a plugin may add ids to that page')
    if (!LIQUID_TAG.test(tag)) text.addArguments(whole, index)
  }
  if (/^#.*\{[{%]|\bid=["'][^"']*\{[{%]|#\{\{|markdownify|\bcontent\s*\}\}/m.test(run))
    page.mayHaveOtherIds('Liquid makes some ids of that page')

  const prose = without(without(run, NOT_MARKDOWN), CODE)
  for (const { 0: whole, 1: key = '', 2: rest = '', index } of prose.matchAll(FROM_SETTING)) {
    const start = textIn(site, key) ?? ''
    if (key === 'url' || !/^https?:\/\//.test(start) || !text.addressAt(index)) continue
    page.addTagLink({ url: start + rest, tag: 'url' }, index)
    text.emptyAddress(index, index + whole.length)
  }
  for (const match of run.matchAll(ADDRESS)) {
    const {
      0: whole,
      1: before = '',
      2: tag,
      3: named,
      4: quoted,
      5: filters = '',
      6: rest = '',
      index,
    } = match
    const end = index + whole.length
    const isWhole = run[end] !== '{' && (quoted !== undefined || (before !== '' && rest.startsWith('/')))
    // A tag that finds nothing fails the build wherever it stands.
    if (!tag && !(isWhole && prose[index] === '{' && text.addressAt(index))) continue
    const url = named === undefined ? (quoted ?? '') + rest : named + (rest.startsWith('#') ? rest : '')
    const hasBase = /baseurl|github|_url/.test(before + filters)
    const [start = index] = match.indices?.[3] ?? match.indices?.[4] ?? match.indices?.[6] ?? []
    page.addTagLink({ url, tag: tag ?? 'url', ...(hasBase && { attributes: 'baseurl' }) }, start)
    text.emptyAddress(index, end)
  }
}

/** kramdown reads Markdown right after a tag that asks for it, and after a block's end. CommonMark needs a blank line. */
function endHtml(line: SourceLine, index: number, lines: readonly SourceLine[]): SourceLine[] {
  const opens = /^\s*<\w[^<>]*\smarkdown=["']?(?:1|block)[^<>]*>\s*$/.test(line.text)
  const closes = /^(?:<.*)?<\/\w+>\s*$/.test(line.text) && /^(?:#|```|~~~)/.test(lines[index + 1]?.text ?? '')
  return opens || closes ? [line, { ...line, text: '' }] : [line]
}

/** Why Jekyll may not make a heading of a line, or may give it another id. */
export function headingDoubt(text: string, { id, at }: LooseHeading, line: string): string | undefined {
  if (/^ {1,3}#/.test(line)) return 'kramdown may not take an indented line for a heading.'
  const elements = blocksAround(without(text, CODE), at.line, /<(\/)?([a-z][\w-]*)[^<>]*>/g)
  if (elements.some((tag) => !/\smarkdown=["']?(?:1|block)/.test(tag)))
    return 'It is in an HTML element, in which kramdown reads no Markdown.'
  if (blocksAround(text, at.line, /\{%-?\s*(end)?(\w+)/g).some((tag) => !tag.endsWith('raw')))
    return 'It is in a block of Liquid, which may leave it out, repeat it or show it as text.'
  return /-\d+$/.test(id) && text.includes('{%')
    ? 'Liquid may change how the repeats of this page are numbered.'
    : undefined
}

const ID_IN_LIST = /\{:(?:[^{}\n]*?\s)?(?:#|id=["'])([^\s"'}]+)[^{}\n]*\}/g

/** A list of attributes on the line below or above a heading gives it its id. */
function headingAttributes(md: MarkdownIt): void {
  md.core.ruler.before('markmoor_finish', 'heading_attributes', ({ tokens, src }) => {
    const lines = src.includes('{:') ? src.split('\n') : []
    for (const token of tokens) {
      if (token.type !== 'heading_open' || !token.map) continue
      const lists = [lines[token.map[0] - 1], lines[token.map[1]]].filter((line) =>
        line?.trim().startsWith('{:'),
      )
      const id = [...lists.join('\n').matchAll(ID_IN_LIST)].at(-1)?.[1]
      if (id) token.attrSet('id', id)
    }
  })
}

function addKramdownIds({ text, anchors, addIds }: PageTokens): void {
  const prose = /\{:|\[\^/.test(text) ? without(text, CODE) : ''
  for (const [, id = ''] of prose.matchAll(ID_IN_LIST)) addIds(id)
  for (const [, name] of prose.matchAll(/^\[\^([^\]]+)\]:/gm)) addIds(`fn:${name}`, `fnref:${name}`)
  if (/\{: *toc\b/.test(prose)) addIds('markdown-toc', ...anchors.map(({ id }) => `markdown-toc-${id}`))
}
