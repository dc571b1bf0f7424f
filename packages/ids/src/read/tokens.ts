// How a title is read from markdown-it's tokens.
import type { HeadingPart } from '#slug'
import { isAnchorTag, wordsOf } from './parts.js'

/** What is used of a markdown-it token. It fits markdown-it 14 and 15, whose own types differ. */
export interface Token {
  type: string
  tag: string
  content: string
  markup: string
  block: boolean
  level: number
  meta: unknown
  attrs: unknown[] | null
  children: Token[] | null
  attrGet(name: string): string | number | null
  attrSet(name: string, value: string): void
  attrJoin(name: string, value: string): void
}

/** The part that a token is, if it is one. `source` is the title's Markdown, where that is known. */
export function partOfToken(
  { type, content: value, markup, meta, children }: Token,
  source?: string,
): HeadingPart | undefined {
  if (type === 'text' || type === 'text_special') return { kind: 'text', value }
  if (type === 'code_inline') return { kind: 'code', value }
  if (type === 'html_inline') return { kind: 'html', value }
  if (type === 'softbreak' || type === 'hardbreak') return { kind: 'break', value: '\n' }
  if (type === 'image') return { kind: 'image', value: wordsOf(partsOfTokens(children ?? [])) }
  if (type.startsWith('math_inline')) return { kind: 'math', value }
  if (type === 'footnote_ref') {
    const { label, id } = Object(meta)
    return { kind: 'footnote', value: String(label ?? id + 1) }
  }
  if (type !== 'emoji') return undefined
  // An emoji plugin also reads `:)`, whose name the author never wrote.
  const isShortcode = source?.includes(`:${markup}:`) ?? true
  return isShortcode ? { kind: 'emoji', value: markup, shown: value } : { kind: 'text', value }
}

/** A title as a flat list of parts. */
export function partsOfTokens(tokens: readonly Token[], source?: string): HeadingPart[] {
  return tokens.map((token) => partOfToken(token, source)).filter((part) => part !== undefined)
}

/** Whether a link around a token would nest links. */
export function isLinkToken({ type, content }: Token): boolean {
  return type === 'link_open' || type === 'footnote_ref' || (type === 'html_inline' && isAnchorTag(content))
}
