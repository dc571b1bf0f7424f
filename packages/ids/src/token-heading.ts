import type { HeadingPart } from '#slug'
import type { FoundHeading } from './page.js'
import { wordsOf } from './read/parts.js'
import type { HeadingSuffix } from './read/suffix.js'
import { isLinkToken, partsOfTokens, type Token } from './read/tokens.js'
import { markAsSymbol } from './symbol.js'
import type { Attributes, Group, Heading, Piece } from './types.js'

/** A title as it was before smart punctuation, which changes no id. */
export interface Reading {
  suffix: HeadingSuffix | undefined
  parts: HeadingPart[]
  source: string
}

/** What the headings of a page share. */
export interface TokenPage {
  decode(text: string): string
  /** The tokens that are to stand in the place of a heading's first and last. */
  replacements: Map<Token, Token[]>
}

type TokenClass = new (type: string, tag: string, nesting: number) => Token

/** A heading's three tokens, and how they are changed. */
export class TokenHeading implements FoundHeading<Token, Token> {
  readonly heading: Heading<Token, Token>
  readonly suffix: HeadingSuffix | undefined
  readonly parts: HeadingPart[]
  readonly source: string
  readonly decode: (text: string) => string

  constructor(
    private readonly page: TokenPage,
    private readonly tokens: [open: Token, inline: Token, close: Token],
    { suffix, parts, source }: Reading,
    readonly footnotes: number,
  ) {
    const [node, inline] = tokens
    const children = inline.children as Token[]
    const text = wordsOf(partsOfTokens(children))
    this.heading = {
      id: String(node.attrGet('id') ?? ''),
      writtenId: undefined,
      level: Number(node.tag[1]),
      text,
      node,
      children,
    }
    this.suffix = suffix
    this.parts = parts
    this.source = source
    this.decode = page.decode
  }

  get hasLink(): boolean {
    return this.heading.children.some(isLinkToken)
  }

  set(attributes: Attributes): void {
    setAttributes(this.tokens[0], attributes)
  }

  link(attributes: Attributes, title: Piece<Token>[], content: Piece<Token>[]): Token[] {
    const [start, end] = this.#pair('link', 'a', attributes)
    return [start, ...this.#tokensOf(title), ...this.#tokensOf(content).map(markAsSymbol), end]
  }

  setChildren(pieces: (Piece<Token> | Token[])[]): void {
    this.tokens[1].children = this.#tokensOf(pieces.flat())
  }

  placeOutside(link: Token[], isBefore: boolean, group: Group | false): void {
    const [open, , close] = this.tokens
    const around = group ? this.#pair('permalink_group', group.tag ?? 'div', group.attributes) : []
    for (const token of around) token.block = true
    this.page.replacements.set(open, [...around.slice(0, 1), ...(isBefore ? link : []), open])
    this.page.replacements.set(close, [close, ...(isBefore ? [] : link), ...around.slice(1)])
  }

  #create(type: string, tag: string, nesting: number, content = ''): Token {
    return Object.assign(new (this.tokens[0].constructor as TokenClass)(type, tag, nesting), { content })
  }

  #pair(type: string, tag: string, attributes?: Attributes): [Token, Token] {
    return [
      setAttributes(this.#create(`${type}_open`, tag, 1), attributes),
      this.#create(`${type}_close`, tag, -1),
    ]
  }

  #tokensOf(pieces: Piece<Token>[]): Token[] {
    return pieces.map((piece) => {
      if (typeof piece === 'string') return this.#create('text', '', 0, piece)
      return 'html' in piece ? this.#create('html_inline', '', 0, piece.html) : piece
    })
  }
}

function setAttributes(token: Token, attributes?: Attributes): Token {
  for (const name in attributes) {
    const value = attributes[name] ?? false
    if (value !== false) token[name === 'class' ? 'attrJoin' : 'attrSet'](name, String(value))
  }
  return token
}
