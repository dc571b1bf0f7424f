// The markup of common generators that the lenient reading allows for.
import type { MarkdownIt, StateBlock, Token } from 'markdown-it'
import { lineOf, readIndented } from '../shared/tools.js'

/** The snippets of MkDocs, VitePress and MDX, and mkdocstrings' reference. */
const HOST_INCLUDE =
  /^(?:-+8<-+(?:\s|$)|<!-- *@include:|import [\w ,{}]+ from ['"][^'"\n]*\.mdx?['"]|::: +\w+\.\w)/m
const LIQUID_INCLUDE = /(?<!`)\{%-? *include/

/** The head of an admonition, a details block or a tab in MkDocs. */
const INDENTING_HEAD = /^(?:!!!|\?{3}\+?) +\w|^===[+!]{0,2} +"/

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
