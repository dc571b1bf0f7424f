// Blocks that markdown-it or another plugin has read, and that stand for one of our directives.
import type { Token } from 'markdown-it'
import { bodiless, type DirectiveCall } from '#core'
import type { Run } from './run.js'

/** markdown-it-texmath's token for `$$…$$ (label)`. */
const LABELLED_MATH = 'math_block_eqno'

/** The call that the block at `index` stands for. */
export function adoptedCall(
  { md, page: { syntax } }: Run,
  tokens: Token[],
  index: number,
): DirectiveCall | undefined {
  const { type, content, info } = tokens[index] as Token
  if (type === 'fence') return syntax.readFence(md.utils.unescapeAll(info), content.replace(/\n$/, ''))
  if (type === 'blockquote_open') return syntax.readQuote(() => quoteHead(tokens, index))
  // A math plugin takes some blocks that we do not, such as `$$` with a blank line in it. They get numbers too.
  if ((type !== 'math_block' && type !== LABELLED_MATH) || !syntax.directive('math')) return undefined
  const text = type === LABELLED_MATH ? `\\label{${info}}${content}` : content
  return bodiless({ name: 'math', spelling: 'tex', text }, [text]).call
}

function quoteHead(tokens: Token[], index: number): string | undefined {
  const [quote, first, inline] = tokens.slice(index, index + 3)
  const isOnFirstLine = first?.type === 'paragraph_open' && first.map?.[0] === quote?.map?.[0]
  return isOnFirstLine ? inline?.content.split('\n', 1)[0] : undefined
}

/** Takes the first line from some blocks that start with a paragraph whose text is yet to be parsed. */
export function withoutFirstLine(tokens: Token[]): Token[] {
  const [open, inline] = tokens as [Token, Token]
  const end = inline.content.indexOf('\n')
  if (end < 0) return tokens.slice(3)
  inline.content = inline.content.slice(end).trimStart()
  for (const token of [open, inline]) token.map &&= [token.map[0] + 1, token.map[1]]
  return tokens
}
