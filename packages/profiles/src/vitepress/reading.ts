import { dirname, resolve } from 'node:path'
import type { MarkdownIt, StateBlock, Token } from 'markdown-it'
import type { FrontMatter, PageReading, PageTokens, SiteContext, SourceLine } from '#site/public'
import { createSlugger } from '#slug'
import { dollarMath } from '../shared/dollar-math.js'
import { fieldOf } from '../shared/fields.js'
import { decodePercents, escapeRegExp, isRecord, lineOf, sourceLines } from '../shared/tools.js'
import { componentIds } from './components.js'
import { expandIncludes, fenceWatcher } from './includes.js'
import { isFileAddress, keepsAddress } from './links.js'
import type { Settings } from './settings.js'

const CONTAINERS = ['tip', 'info', 'warning', 'danger', 'details', 'v-pre', 'raw', 'code-group']
const CONTAINERS_OF_2 = ['note', 'important', 'caution']
/** The ids that the default theme has on every page. */
const LAYOUT_IDS = ['app', 'VPContent']
const ATTRIBUTE_ID = /\{(?:[^{}]* )?(?:#|id=["']?)([^\s{}"']+)[^{}]*\}\s*$/gm
const PAGE_IMPORT = /^import +(\w+) +from +['"](\.[^'"\n]*\.md)['"]/gm

/** How VitePress reads a page. */
export function readingOf(settings: Settings, context: SiteContext): PageReading {
  const { srcDir, major, braces } = settings
  const idsOfComponents = componentIds(context, [...new Set([context.folder, srcDir])])
  const hasUsualBraces = braces?.join('') === '{}'
  return {
    isMdx: () => false,
    rewrite(page) {
      const lines = expandIncludes(page, srcDir, major)
      return hasUsualBraces ? lines : withUsualBraces(lines ?? sourceLines(page.text, page.file), braces)
    },
    setUp(md) {
      readContainers(md, [...CONTAINERS, ...(major >= 2 ? CONTAINERS_OF_2 : []), ...settings.containers])
      if (settings.hasMath) md.use(dollarMath)
      // Markmoor's integration spares a fragment that is an id.
      if (major >= 2 && !settings.runsMarkmoor) slugifyFragments(md, settings)
    },
    inspect(page) {
      page.addIds(...LAYOUT_IDS, ...attributeIds(page.tokens))
      if (settings.slugify === 'unknown') page.mayHaveOtherIds('the site has a slug function of its own')
      if (/\b(?:link|src|image|icon)\b/.test(page.frontMatterSource))
        addFrontMatterLinks(page, page.frontMatter())
      const html = htmlOf(page.tokens)
      const imported = [...html.matchAll(PAGE_IMPORT)]
      for (const [, , path = ''] of imported) page.embed(resolve(dirname(page.file), path))
      const template = html.replace(/<(script|style)\b[\s\S]*?<\/\1>|<!--[\s\S]*?-->/g, '')
      const ids = idsOfComponents(
        template,
        imported.map(([, name = '']) => name),
      )
      if (ids) page.addIds(...ids)
      else page.mayHaveOtherIds('a component may add ids')
    },
  }
}

/** Reads the fences of containers as lines of their own. A title is Markdown, and the body is the page's. */
function readContainers(md: MarkdownIt, names: readonly string[]): void {
  const fence = new RegExp(`^:{3,} *(?:(?:${names.map(escapeRegExp).join('|')})(?: +(.*))?)?\\s*$`)
  function container(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
    const match =
      state.src[(state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0)] === ':' &&
      fence.exec(lineOf(state, start))
    if (!match) return false
    if (silent) return true
    state.line = start + 1
    if (match[1])
      Object.assign(state.push('inline', '', 0), { content: match[1], map: [start, start + 1], children: [] })
    return true
  }
  md.block.ruler.before('fence', 'vitepress_container', container, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  })
}

/** VitePress 2 passes the fragment of each link to a page through its slug function. */
function slugifyFragments(md: MarkdownIt, { slugify, braces }: Settings): void {
  if (slugify === 'unknown') return
  const usual = createSlugger({ style: 'vitepress' })
  md.core.ruler.before('markmoor_finish', 'vitepress_fragments', ({ tokens }) => {
    const inline = tokens.flatMap(({ children }) => children ?? [])
    for (const [index, token] of inline.entries()) {
      const href = token.type === 'link_open' ? String(token.attrGet('href')) : ''
      const [, path = '', fragment] = /^(?![a-z]+:|\/\/)([^#]*)#(.+?)(?::~:.*)?$/i.exec(href) ?? []
      if (fragment === undefined || isFileAddress(path)) continue
      if (path !== '' && braces && keepsAddress(attributesOfLink(inline, index))) continue
      const written = decodePercents(fragment)
      const slug = slugify ? slugify(written) : usual.peek(written)
      if (slug !== written) token.attrSet('href', `${path}#${slug}`)
    }
  })
}

function attributesOfLink(tokens: readonly Token[], open: number): string | undefined {
  let close = open
  while (close < tokens.length && tokens[close]?.type !== 'link_close') close++
  return /^\{([^{}]*)/.exec(tokens[close + 1]?.content ?? '')?.[1]
}

/** Spells attributes with plain braces, where the site has others or none. A plain `{#id}` is then text. */
function withUsualBraces(lines: readonly SourceLine[], braces: Settings['braces']): SourceLine[] {
  const own = braces && `${escapeRegExp(braces[0])}(.*?)${escapeRegExp(braces[1])}|`
  const pattern = new RegExp(`${own ?? ''}(?<![{\\\\])\\{(?=[^{}]*\\}\\s*$)(?!/\\*)`, 'g')
  const isInCode = fenceWatcher()
  return lines.map((line) => {
    if (isInCode(line.text)) return line
    const text = line.text.replace(pattern, (written, inside) => (written === '{' ? '\\{' : `{${inside}}`))
    return { ...line, text }
  })
}

/** The ids in braces at the end of a paragraph, an item or a container's first line. */
function attributeIds(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ type, content }, index) =>
    type === 'inline' && content.includes('}') && tokens[index - 1]?.type !== 'heading_open'
      ? [...content.matchAll(ATTRIBUTE_ID)].map(([, id = '']) => id)
      : [],
  )
}

function htmlOf(tokens: readonly Token[]): string {
  return tokens
    .flatMap((token) => token.children ?? token)
    .flatMap(({ type, content }) => (type.startsWith('html_') ? content : []))
    .join('\n')
}

/** The links that the default theme makes of a home page's hero and features, and of `prev` and `next`. */
function addFrontMatterLinks(page: PageTokens, { layout, hero, features, prev, next }: FrontMatter): void {
  const listed = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
  const add = (urls: unknown[], isEmbedded: boolean) => {
    for (const url of urls)
      if (typeof url === 'string') page.addLink({ url, isEmbedded, syntax: 'front-matter' })
  }
  const isHome = layout === 'home'
  const linking = isHome ? [...listed(fieldOf(hero, 'actions')), ...listed(features)] : [prev, next]
  add(
    linking.map((each) => fieldOf(each, 'link')),
    false,
  )
  if (!isHome) return
  // An icon that is a string is an emoji or HTML.
  const images = [
    fieldOf(hero, 'image'),
    ...listed(features)
      .map((each) => fieldOf(each, 'icon'))
      .filter(isRecord),
  ]
  add(
    images.flatMap((image) => [image, ...['src', 'light', 'dark'].map((key) => fieldOf(image, key))]),
    true,
  )
}
