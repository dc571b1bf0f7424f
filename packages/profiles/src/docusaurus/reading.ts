// What Docusaurus adds to MDX, and what a page pulls in.
import { dirname, join } from 'node:path'
import type { MarkdownIt, StateBlock, StateCore } from 'markdown-it'
import type { PageReading, PageText, PageTokens, SiteContext, SourceLine } from '#site/public'
import { isMdx, isPage, lineOf, sourceLines } from '../shared/tools.js'
import type { Settings } from './settings.js'

const THEME_IDS = ['__docusaurus', '__docusaurus_skipToContent_fallback']
/** The components that every page has, and that make no ids. */
const THEME_COMPONENTS = /^(?:Head|Details|Tabs|TabItem|Admonition|CodeBlock|Mermaid|DocCardList|Link)$/
const IMPORT = /^import\s+([^'"]+?)\s+from\s+['"]([^'"\n]+)['"]/gm
const CODE_SPAN = /(`+).*?\1/gs
const BOX_ID = /^:{3,}\w+(?:\[.*\])?\{[^}]*?(?:#|\bid=["']?)([^\s.}"']+)/gm

/** How the pages of a site are read. */
export function readingOf(
  settings: Settings,
  context: SiteContext,
): PageReading & Required<Pick<PageReading, 'isMdx'>> {
  return {
    isMdx(file) {
      const { mdx } = context.frontMatter(file, ['mdx'])
      const format = (mdx as { format?: unknown } | null | undefined)?.format ?? settings.format
      return format === 'detect' ? isMdx(file) : format !== 'md'
    },
    rewrite: unwrapMdxBlocks,
    setUp(md: MarkdownIt, kind) {
      if (settings.dropsComments && !settings.markmoor)
        md.core.ruler.after('block', 'no_comment_ids', emptyComments)
      if (kind.isMdx) md.block.ruler.before('table', 'html_comment', skipComment, { alt: ['paragraph'] })
    },
    linkAttributes: { link: ['to'] },
    inspect(page) {
      page.addIds(...THEME_IDS)
      const prose = page.tokens
        .filter(({ type }) => type === 'inline' || type === 'html_block')
        .map(({ content }) => content.replace(CODE_SPAN, ''))
        .join('\n')
      page.addIds(...[...prose.matchAll(BOX_ID)].map(([, id = '']) => id))
      followComponents(page, prose, settings, context)
      // The theme writes no id on a first-level heading.
      const titles = page.tokens.filter(({ type, tag }) => type === 'heading_open' && tag === 'h1')
      const isKept = (id: string) =>
        settings.markmoor === 'plugin' || (settings.markmoor === 'integration' && isLabel(id, page.text))
      page.removeIds(...titles.map((token) => String(token.attrGet('id'))).filter((id) => !isKept(id)))
    },
  }
}

function isLabel(id: string, text: string): boolean {
  return text.includes(`(${id})=`) || text.includes(`.. _${id}:`)
}

/** A fence named `mdx-code-block` only hides MDX from other tools. */
function unwrapMdxBlocks({ text, file }: PageText): SourceLine[] | undefined {
  if (!text.includes('mdx-code-block')) return undefined
  const unwrapped = text.replace(/^ *(````?) *mdx-code-block(\n.*?\n) *\1$/gms, '$2')
  return sourceLines(unwrapped, file)
}

/** MDX has no HTML comments, and Docusaurus brings them back. */
function skipComment(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  if (!lineOf(state, start).startsWith('<!--')) return false
  let last = start
  while (last < end && !lineOf(state, last).includes('-->')) last++
  if (last === end || !lineOf(state, last).trimEnd().endsWith('-->')) return false
  if (!isProbe) state.line = last + 1
  return true
}

function emptyComments({ tokens }: StateCore): void {
  for (const [index, token] of tokens.entries()) {
    if (tokens[index - 1]?.type === 'heading_open')
      token.content = token.content.replace(/<!--.*?-->/g, '<!-- -->')
  }
}

/** Embeds the partials that a page shows, and notes other components that may bring ids. */
function followComponents(page: PageTokens, prose: string, { folder }: Settings, context: SiteContext): void {
  const code = page.tokens.flatMap(({ type, content }) => (type === 'mdx_code' ? content : [])).join('\n')
  const imports = [...code.matchAll(IMPORT)].map(([, names = '', from = '']) => ({
    names: names.split(/\W+/),
    from,
  }))
  for (const name of new Set(prose.match(/(?<=(?<!\\)<)[A-Z]\w*(?=[\s/>.])/g))) {
    const from = imports.find(({ names }) => names.includes(name))?.from
    const file = from?.startsWith('.')
      ? join(dirname(page.file), from)
      : from?.replace(/^@site(?=\/)/, () => folder)
    if (file !== undefined && isPage(file)) page.embed(file)
    else if (from === undefined ? !THEME_COMPONENTS.test(name) : mayMakeIds(from, file as string, context)) {
      page.mayHaveOtherIds('a component may add ids')
    }
  }
}

function mayMakeIds(from: string, file: string, context: SiteContext): boolean {
  if (/^@(?:theme|docusaurus)\//.test(from)) return from.endsWith('/Heading')
  if (!/^(?:\.|@site\/)/.test(from)) return true
  const source = ['', '/index']
    .flatMap((index) => ['', '.js', '.jsx', '.tsx', '.ts'].map((extension) => file + index + extension))
    .filter((each) => context.isFile(each))
    .map((each) => context.read(each))[0]
  // A component of the site's own is trusted if it names no id, and draws on no other of the site's.
  return (
    source === undefined ||
    /\bid\b|\{\.\.\.|from ['"](?:\.|@site)(?![^'"]*\.(?:s?css|json|svg|png)['"])/.test(source)
  )
}
