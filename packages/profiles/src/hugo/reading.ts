// How Hugo reads a page: shortcodes first, in code too, and then Goldmark.
import type { MarkdownIt } from 'markdown-it'
import type { PageReading, PageText, PageTokens, SourceLine } from '#site/public'
import { type CustomStyle, createSlugger, type Heading } from '#slug'
import { dollarMath } from '../shared/dollar-math.js'
import { type Fields, fieldsIn, textIn } from '../shared/fields.js'
import { definitionLists } from '../shared/lists.js'
import { mayAddIds, noteIfEmpty, Templated } from '../shared/templates.js'
import { attributeIds } from '../shared/tools.js'
import { under } from './config.js'
import type { Layouts } from './layouts.js'

const SHORTCODE =
  /\{\{[<%]\s*([\w-][\w/.-]*)((?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`{])*?)[>%]\}\}(#[^\s)"'<>{]*)?/dg
const REF_PATH = /(?:^\s*|\spath\s*=\s*)(?:"([^"]*)"|`([^`]*)`|([^\s"`=]+)(?=\s|$))/d
/** The bodies that are not Markdown. */
const VERBATIM =
  /\{\{<\s*(highlight|comment|mermaid|katex)\b[^}]*(?<!\/)>\}\}[\s\S]*?\{\{<\s*\/\s*\1\s*>\}\}/g
const WITHOUT_IDS = /^(?:ref|relref|param|figure|highlight|comment|details|qr|youtube|vimeo|x|instagram)$/

/** Whether a page has a shortcode with a body that is rendered apart from the page. */
const hasBodyApart = (text: string): boolean => /\{\{<\s*\/[^*]/.test(text)

/** The ids of Hugo since 0.144, which reads a heading's words. The style `hugo` is that of older releases. */
export function styleOf(goldmark: Fields): CustomStyle {
  const parser = fieldsIn(goldmark, 'parser')
  const type = textIn(parser, 'autoidtype') ?? textIn(parser, 'autoheadingidtype')
  const { typographer } = fieldsIn(goldmark, 'extensions')
  const hasDashes = typographer !== false && under(goldmark, 'extensions.typographer').disable !== true
  const slugger = createSlugger({ style: 'hugo' })
  return {
    read: ({ parts }: Heading) =>
      parts
        .filter(({ kind }) => kind !== 'html' && kind !== 'footnote')
        .map(({ kind, value }) => (kind === 'text' && hasDashes ? value.replace(/---?/g, '–') : value))
        .join(''),
    slug: (text) =>
      slugger.peek(
        type === 'blackfriday'
          ? (text.match(/[\p{L}\p{N}]+/gu) ?? []).join('-')
          : type === 'github-ascii'
            ? text.normalize('NFD').replace(/[^\0-\x7f]/g, '')
            : text,
      ),
  }
}

/** How the pages of a site are read. */
export function readingOf(goldmark: Fields, layouts: Layouts): PageReading {
  const style = styleOf(goldmark)
  const hasTermIds = fieldsIn(goldmark, 'parser').autodefinitiontermid === true
  const opens = new Map<string, boolean>()
  const addsIds = (name: string) => {
    if (!opens.has(name)) {
      const template = layouts.shortcode(name)
      opens.set(name, (template !== undefined || !WITHOUT_IDS.test(name)) && mayAddIds(template))
    }
    return opens.get(name) === true
  }
  return {
    isMdx: () => false,
    runsTemplates: true,
    rewrite: (page) => (page.text.includes('{{') ? withoutShortcodes(page, addsIds) : undefined),
    setUp(md) {
      md.use(definitionLists)
      if (under(goldmark, 'parser.attribute').block === true) md.use(attributeIds)
      if (under(goldmark, 'extensions.passthrough').enable === true) md.use(dollarMath)
      if (fieldsIn(goldmark, 'renderer').unsafe !== true) md.use(omitHtml)
      if (hasTermIds) md.use(keepTerms)
    },
    inspect(page) {
      if (layouts.changesIds) page.mayHaveOtherIds('a render hook makes the ids of headings')
      noteIfEmpty(page)
      inspect(page, style)
    },
  }
}

function withoutShortcodes(page: PageText, addsIds: (name: string) => boolean): SourceLine[] {
  const text = new Templated(page)
  for (const { 0: whole, index } of page.text.matchAll(VERBATIM)) text.blank(index, index + whole.length)
  for (const { 0: whole, 1: name = '', 2: given = '', 3: tail = '', index, indices } of page.text.matchAll(
    SHORTCODE,
  )) {
    const path = /^(?:rel)?ref$/.test(name) && REF_PATH.exec(given)
    if (addsIds(name)) page.mayHaveOtherIds('a shortcode may add ids to that page')
    if (!path) {
      text.addArguments(whole, index)
      // `{{<button href="a">}}` holds no HTML.
      if (!text.addressAt(index)) text.blank(index + 2, index + 3)
      continue
    }
    const [start = 0, end] = path.indices?.findLast(Boolean) ?? []
    const language = /\slang\s*=\s*["`]?([\w-]+)/.exec(given)?.[1]?.toLowerCase()
    const link = { url: given.slice(start, end) + tail, tag: name, ...(language && { attributes: language }) }
    page.addTagLink(link, (indices?.[2]?.[0] ?? 0) + start)
    // A page's URL ends in a slash, so that more of an address may follow.
    const more = /^[^\s)"'<>]*/.exec(page.text.slice(index + whole.length))?.[0] ?? ''
    text.emptyAddress(index, index + whole.length + more.length)
  }
  return text.lines()
}

/** Unless a site allows it, raw HTML is left out. A shortcode may write its body as it is. */
function omitHtml(md: MarkdownIt): void {
  md.core.ruler.before('markmoor_finish', 'omit_html', ({ src, tokens }) => {
    if (hasBodyApart(src)) return
    for (const token of tokens.flatMap((each) => [each, ...(each.children ?? [])]))
      if (token.type.startsWith('html_')) token.content = ''
  })
}

/** Most texts are emptied before they are parsed, so a term's words are put aside. */
function keepTerms(md: MarkdownIt): void {
  md.core.ruler.after('block', 'keep_terms', ({ tokens }) => {
    for (const [index, token] of tokens.entries())
      if (token.type === 'dt_open') token.info = tokens[index + 1]?.content ?? ''
  })
}

function inspect(
  { tokens, text, addIds, addNumberedIds, removeIds, mayHaveOtherIds }: PageTokens,
  style: CustomStyle,
): void {
  const seen = new Map<string, number>()
  for (const [index, token] of tokens.entries()) {
    const { content = '', children } = tokens[index + 1] ?? {}
    if (token.type === 'heading_open' && (content.includes('{{') || children?.some(({ level }) => level > 0)))
      mayHaveOtherIds("the id of a heading with markup in it depends on Hugo's release")
    if (token.type === 'fence') addIds(...(/\{.*(?:#|\bid=["']?)([\w:.-]+)/.exec(token.info)?.slice(1) ?? []))
    const isTerm = token.type === 'dt_open' && token.info !== ''
    if (!isTerm && token.type !== 'heading_open') continue
    // Terms and headings are numbered together, so a heading may have to give its id up to a term.
    const id = isTerm ? style.slug(token.info.replace(/\]\(.*?\)/g, '')) : String(token.attrGet('id'))
    const count = seen.get(id) ?? 0
    seen.set(id, count + 1)
    if (!isTerm && count === 0) continue
    if (!isTerm) removeIds(id)
    addIds(count > 0 ? `${id}-${count}` : id)
  }
  const notes = text.match(/^\[\^[^\]]+\]:/gm)?.length ?? 0
  for (const prefix of notes > 0 ? ['fn:', 'fnref:'] : []) addNumberedIds(prefix, 1, notes)
}
