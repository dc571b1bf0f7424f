// Markup that is not Markmoor's, but that gives a page ids in the host that builds it.
import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it'
import { lineOf, readIndented } from './indented.js'

const ID_IN_BRACES = /\{:? *(?:\.[\w-]+ +)*#([^\s{}"'=<>]+)(?: [^{}]*)?\}/g

/** The snippets of MkDocs, VitePress and MDX, and mkdocstrings' reference. */
const HOST_INCLUDE =
  /^(?:-+8<-+(?:\s|$)|<!-- *@include:|import [\w ,{}]+ from ['"][^'"\n]*\.mdx?['"]|::: +\w+\.\w)/m
const LIQUID_INCLUDE = /(?<!`)\{%-? *include/

/** The head of an admonition, a details block or a tab in MkDocs. */
const INDENTING_HEAD = /^(?:!!!|\?{3}\+?) +\w|^===[+!]{0,2} +"/

/** Records the ids that an attribute plugin would set, as in `**term**{#id}`. The HTML stays as it is. */
export function attributeIds(md: MarkdownIt): void {
  md.core.ruler.before('markmoor_finish', 'attribute_ids', (state) => {
    for (const [index, token] of state.tokens.entries()) {
      if (!token.children || !token.content.includes('{') || state.tokens[index - 1]?.type === 'heading_open')
        continue
      token.children = token.children.flatMap((child, at, all) => [
        child,
        ...idTokens(state, child, all[at - 1]),
      ])
    }
  })
}

/** Reads the indented bodies of MkDocs' blocks as Markdown, and not as code. */
export function indentedBodies(md: MarkdownIt): void {
  md.block.ruler.before(
    'lheading',
    'indented_body',
    (state: StateBlock, start: number, end: number) =>
      INDENTING_HEAD.test(lineOf(state, start)) && readIndented(state, state.skipEmptyLines(start + 1), end),
  )
}

/** Whether the host adds to a page what cannot be read here, so that it may have any id. */
export function hasHostInclude(tokens: readonly Token[]): boolean {
  const includes = (text: string) =>
    HOST_INCLUDE.test(text) || (text.includes('{%') && LIQUID_INCLUDE.test(text))
  return tokens.some(({ tag, content }) => tag !== 'code' && content !== '' && includes(content))
}

/** Braces count at the start of a line, and right after inline markup or a bracketed span. */
function idTokens(state: StateCore, { type, content }: Token, previous: Token | undefined): Token[] {
  if (type !== 'text') return []
  return [...content.matchAll(ID_IN_BRACES)].flatMap(({ 1: id = '', index }) => {
    if (index === 0 ? previous?.type.startsWith('text') : content[index - 1] !== ']') return []
    const token = new state.Token('attribute_id', '', 0)
    token.hidden = true
    token.attrSet('id', id)
    return token
  })
}
