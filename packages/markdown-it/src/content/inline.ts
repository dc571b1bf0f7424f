import type { Token } from 'markdown-it'
import { type Block, type Content, type TextPart, withoutHtmlIds } from '#core'
import { isAnchorTag, isLinkToken, partOfToken } from '#ids'
import type { Run } from '../run.js'
import { noteOf, withNote } from '../token-notes.js'
import { copyToken, isText, removeAttribute } from '../tokens.js'
import { renderIfStock, renderStockTitle, renderTitle } from './title-html.js'
import { Tokens } from './tokens.js'

/** The children of an `inline` token. `source` is their Markdown, where that is known. */
export class InlineTokens extends Tokens {
  readonly isInline = true

  constructor(
    run: Run,
    tokens: Token[],
    private readonly source?: string,
  ) {
    super(run, tokens)
  }

  inline(): InlineTokens {
    return this
  }

  blocks(): Block[] {
    return []
  }

  parts(): TextPart[] {
    const parts: TextPart[] = []
    for (const token of this.run.replaced(this.tokens)) {
      const part = this.partOf(token)
      if (part) parts.push(part)
    }
    return parts
  }

  override text(): string {
    let text = ''
    for (const token of this.tokens) {
      if (!isPlain(token)) return super.text()
      text += token.content
    }
    return text.trim()
  }

  asTitle(): InlineTokens {
    const kept = this.run.replaced(this.tokens).filter(({ type, content }) => {
      if (type === 'html_inline') return !isAnchorTag(content) && !content.startsWith('<!--')
      return type !== 'link_open' && type !== 'link_close' && type !== 'footnote_ref'
    })
    return new InlineTokens(this.run, kept.map(copyWithoutId))
  }

  withoutStart(length: number): Content {
    let left = length
    const tokens = this.tokens.map(copyToken)
    for (const token of tokens) {
      if (!isText(token)) break
      const cut = Math.min(left, token.content.length)
      token.content = token.content.slice(cut)
      left -= cut
    }
    return new InlineTokens(this.run, tokens, this.source)
  }

  titleHtml(): string {
    return renderStockTitle(this.run.md, this.titleTokens(), this.run.env)
  }

  override htmlForToc(): string | (() => string) {
    const { md, env } = this.run
    const html = this.tokens.every(isPlain) ? renderIfStock(md, this.tokens, env) : undefined
    if (html !== undefined) return html
    const tokens = this.titleTokens()
    return () => renderTitle(md, tokens, env)
  }

  hasLink(): boolean {
    return this.run.replaced(this.tokens).some(isLinkToken)
  }

  /** Copies of a title's tokens, since later rules join the heading's own tokens and add permalinks to them. */
  private titleTokens(): Token[] {
    const tokens = this.asTitle().take()
    for (const token of tokens) if (isText(token)) token.type = 'text'
    return tokens
  }

  private partOf(token: Token): TextPart | undefined {
    const words = token.type === 'html_inline' ? noteOf(token)?.text : undefined
    return words === undefined ? partOfToken(token, this.source) : { kind: 'text', value: words }
  }
}

/** Whether a token is plain text or code. Most titles have no other, and need no closer look. */
function isPlain({ type, attrs }: Token): boolean {
  return type === 'text' || (type === 'code_inline' && attrs === null)
}

function copyWithoutId(token: Token): Token {
  const copy = copyToken(token)
  const note = noteOf(token)
  removeAttribute(copy, 'id')
  if (copy.type === 'html_inline') copy.content = withoutHtmlIds(copy.content)
  return note?.element ? withNote(copy, { ...note, element: { ...note.element, target: undefined } }) : copy
}
