// Brings markdown-it near to Python-Markdown, as far as ids and links go.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it'
import { dollarMath } from '../shared/dollar-math.js'
import { lineOf } from '../shared/tools.js'
import { attrList } from './attr-list.js'
import type { MkDocsConfig } from './config.js'
import { rawHtml } from './raw-html.js'

type Rule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean

/** The type of the token before each tab. Its content is the tab's head. */
export const TAB = 'python_tab'

const TAB_HEAD = /^===[+!]{0,2} +".*" *$/
const HEADS: Record<string, RegExp> = {
  admonition: /^!!! ?[\w-]/,
  'pymdownx.details': /^\?{3}\+? ?[\w"-]/,
  'pymdownx.tabbed': TAB_HEAD,
}
const DEFINITION = /^\[([^[\]^][^[\]]*)\]: *<?([^\s>]+)>?(?: +(?:(["']).*\3|\(.*\)))? *$/
const SPACED_LINK = /(!?)\[([^[\]]*)\]\( *([^\s()<>"']+(?: +[^\s()<>"']+)+) *(?:"[^"]*" *)?\)/y
const EMOJI = /:(?:[a-z][\w+-]*|[+-]1|100):/y
const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote'] }

/** Sets a parser up for a site's extensions. */
export function pythonSyntax(md: MarkdownIt, { extensions }: MkDocsConfig): void {
  const { ruler } = md.block
  const heads = Object.entries(HEADS).flatMap(([name, head]) => (extensions.has(name) ? head : []))
  ruler.at('heading', hashHeading(extensions.has('pymdownx.saneheaders')), INTERRUPTS)
  ruler.at('lheading', underlinedHeading)
  ruler.at('html_block', rawHtml(extensions.has('md_in_html')), INTERRUPTS)
  ruler.before('reference', 'python_definition', linkDefinition, { alt: ['paragraph'] })
  ruler.before('reference', 'python_indented_body', indentedBody(heads), INTERRUPTS)
  if (extensions.has('def_list')) ruler.before('reference', 'python_description', description, INTERRUPTS)
  md.inline.ruler.after('image', 'python_spaced_link', spacedLink)
  if (extensions.has('pymdownx.emoji')) md.inline.ruler.before('escape', 'python_emoji', emoji)
  if (extensions.has('pymdownx.arithmatex')) md.use(dollarMath)
  if (extensions.has('attr_list')) md.use(attrList)
}

const indentOf = (state: StateBlock, line: number) => state.sCount[line] ?? 0
const isCode = (state: StateBlock, line: number) => indentOf(state, line) - state.blkIndent >= 4

/** `#Title` needs no space, and may not be indented but by whole steps. */
function hashHeading(needsSpace: boolean): Rule {
  return (state, start, _, silent) => {
    const [, signs, rest = ''] = /^(#{1,6})(.*)/.exec(lineOf(state, start)) ?? []
    const indent = indentOf(state, start)
    if (!signs || isCode(state, start) || (indent % 4 !== 0 && indent !== state.blkIndent)) return false
    if (needsSpace && !rest.startsWith(' ')) return false
    let end = rest.length
    while (rest[end - 1] === '#' && rest[end - 2] !== '\\') end--
    return silent || pushText(state, 'heading', `h${signs.length}`, rest.slice(0, end), start, start + 1)
  }
}

/** Only the first line of a block can be underlined. */
function underlinedHeading(state: StateBlock, start: number, end: number): boolean {
  const line =
    start + 1 < end && indentOf(state, start + 1) >= state.blkIndent ? lineOf(state, start + 1) : ''
  if (!/^[=-]+ *$/.test(line) || isCode(state, start + 1)) return false
  return pushText(
    state,
    'heading',
    line.startsWith('=') ? 'h1' : 'h2',
    lineOf(state, start),
    start,
    start + 2,
  )
}

/** A link definition may stand within a paragraph, and the last of a name wins. */
function linkDefinition(state: StateBlock, start: number, _: number, silent: boolean): boolean {
  const [, name, url] = DEFINITION.exec(lineOf(state, start)) ?? []
  if (name === undefined || url === undefined || isCode(state, start)) return false
  if (silent) return true
  const { md, env } = state
  env.references ??= {}
  env.references[md.utils.normalizeReference(name)] = {
    href: md.normalizeLink(md.utils.unescapeAll(url)),
    title: '',
  }
  state.line = start + 1
  return true
}

/** An admonition, a details block or a tab, whose body is indented and is no code. */
function indentedBody(heads: readonly RegExp[]): Rule {
  return (state, start, end, silent) => {
    const line = lineOf(state, start)
    if (isCode(state, start) || !heads.some((head) => head.test(line))) return false
    if (silent) return true
    const isTab = TAB_HEAD.test(line)
    if (isTab) Object.assign(state.push(TAB, '', 0), { content: line, hidden: true })
    within(state, 'div', indentOf(state, start) + 4, () => {
      pushText(state, 'paragraph', 'p', line, start, start + 1)
      state.md.block.tokenize(state, start + 1, end)
    })
    return true
  }
}

/** `:   text`, which describes the term above it. */
function description(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const [marker] = /^: +(?=\S)/.exec(lineOf(state, start)) ?? []
  if (!marker || isCode(state, start)) return false
  if (silent) return true
  const [shift, indent] = [state.tShift[start] ?? 0, indentOf(state, start)]
  state.tShift[start] = shift + marker.length
  state.sCount[start] = indent + 4
  within(state, 'dd', indent + 4, () => state.md.block.tokenize(state, start, end))
  state.tShift[start] = shift
  state.sCount[start] = indent
  return true
}

/** Reads blocks one level deeper. The level bounds the recursion. */
function within(state: StateBlock, tag: string, indent: number, read: () => void): void {
  const { blkIndent } = state
  state.blkIndent = indent
  state.push('python_body_open', tag, 1)
  read()
  state.push('python_body_close', tag, -1)
  state.blkIndent = blkIndent
}

function pushText(
  state: StateBlock,
  type: string,
  tag: string,
  text: string,
  start: number,
  end: number,
): true {
  state.push(`${type}_open`, tag, 1).map = [start, end]
  Object.assign(state.push('inline', '', 0), { content: text.trim(), map: [start, start + 1], children: [] })
  state.push(`${type}_close`, tag, -1)
  state.line = end
  return true
}

/** An address may have spaces in it. */
function spacedLink(state: StateInline, silent: boolean): boolean {
  SPACED_LINK.lastIndex = state.pos
  const [whole, bang, text = '', url = ''] = SPACED_LINK.exec(state.src) ?? []
  if (!whole || state.pos + whole.length > state.posMax) return false
  state.pos += whole.length
  if (silent) return true
  const address = state.md.normalizeLink(url)
  if (bang) Object.assign(state.push('image', 'img', 0), { attrs: [['src', address]], children: [] })
  else {
    state.push('link_open', 'a', 1).attrSet('href', address)
    state.push('text', '', 0).content = text
    state.push('link_close', 'a', -1)
  }
  return true
}

/** An emoji or icon becomes an image, and adds nothing to a heading's id. */
function emoji(state: StateInline, silent: boolean): boolean {
  EMOJI.lastIndex = state.pos
  if (
    !EMOJI.test(state.src) ||
    EMOJI.lastIndex > state.posMax ||
    (/[\w:]/.test(state.src.charAt(state.pos - 1)) && /\w/.test(state.src.charAt(EMOJI.lastIndex)))
  )
    return false
  if (!silent) state.push('python_emoji', '', 0).hidden = true
  state.pos = EMOJI.lastIndex
  return true
}
