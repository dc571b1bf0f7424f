import type { Token } from 'markdown-it'
import {
  type Element,
  h,
  holdsBlocks,
  isBlock,
  isVoid,
  type Node,
  type Place,
  rawTextOf,
  target,
  textOf,
} from '#core'
import { markAsSymbol } from '#ids'
import type { Tokens } from './content/tokens.js'
import { shieldFromVue } from './generators/vitepress.js'
import type { Run } from './run.js'
import { type TokenNote, withNote } from './token-notes.js'
import { setLevels } from './tokens.js'

/** Makes a token that neither opens nor closes. */
export function createToken(run: Run, type: string, content = ''): Token {
  const token = new run.Token(type, '', 0)
  token.content = content
  return token
}

/** An address as markdown-it writes those of its own links, unless the site's `validateLink` refuses it. */
export function normalizeAddress({ md }: Run, url: string): string | undefined {
  if (/^#[\w.-]*$/.test(url)) return url
  const normalized = md.normalizeLink(url)
  return md.validateLink(normalized) ? normalized : undefined
}

/** Nodes as block tokens. */
export function writeBlocks(run: Run, nodes: readonly Node[], place: Place): Token[] {
  const tokens: Token[] = []
  new Writer(run, place, tokens).blocks(nodes)
  return tokens
}

/** Nodes as the children of an `inline` token. */
export function writeInline(run: Run, nodes: readonly Node[], place: Place): Token[] {
  const tokens: Token[] = []
  const writer = new Writer(run, place, tokens)
  for (const node of nodes) writer.node(node, false)
  setLevels(tokens)
  return tokens
}

/** Writes nodes as tokens. */
class Writer {
  constructor(
    private readonly run: Run,
    private readonly place: Place,
    private readonly tokens: Token[],
  ) {}

  /** Writes nodes among blocks. Those that are no blocks go into `inline` tokens. */
  blocks(nodes: readonly Node[]): void {
    let line: Node[] = []
    for (const node of nodes) {
      if (isBlock(node)) {
        if (line.length > 0) this.#line(line)
        line = []
        this.node(node, true)
      } else line.push(node)
    }
    if (line.length > 0) this.#line(line)
  }

  /** Writes one node, as a block or within a line. */
  node(node: Node, block: boolean): void {
    const { run, tokens } = this
    // Text of this type is left alone by linkify, emoji and smart punctuation.
    if (typeof node === 'string') tokens.push(createToken(run, 'text_special', node))
    else if (node.type === 'content')
      for (const token of (block ? (node as Tokens) : (node as Tokens).inline()).take()) tokens.push(token)
    else if (node.type === 'element') this.#element(node, block)
    else if (node.type === 'html') {
      const { value, trusted, text } = node
      this.#push(
        block ? 'html_block' : 'html_inline',
        block ? `${value}\n` : value,
        { block },
        { trusted, text },
      )
    } else if (node.type === 'code' && block) {
      const info = `${node.language || (node.meta && 'text')} ${node.meta}`.trim()
      this.#push('fence', node.text && `${node.text}\n`, { block, tag: 'code', markup: '```', info })
    } else if (block) this.#push(`markmoor_${node.type}`, '', { block, hidden: true }, { [node.type]: node })
    else if (node.type === 'pending') this.#push('text_special', node.text, {}, { pending: node })
    else
      this.#element(
        node.type === 'code' ? h('code', {}, node.text) : target(h('span'), { name: node.name }),
        block,
      )
  }

  #element(element: Element, block: boolean): void {
    const { tag, children, attributes } = element
    if (tag === 'code' && children.every((child) => typeof child === 'string'))
      Object.assign(this.#open(element, 'code_inline', 0, block), { content: textOf(children), markup: '`' })
    else if (tag === 'img') {
      const image = this.#open(element, 'image', 0, block)
      image.content = attributes.alt ?? ''
      image.attrSet('alt', '')
      image.children = [createToken(this.run, 'text', image.content)]
    } else if (isVoid(element)) this.#open(element, typeOf(element, block), 0, block)
    else {
      const type = typeOf(element, block)
      this.#open(element, `${type}_open`, 1, block)
      const start = this.tokens.length
      this.#children(element, block)
      if (element.isPermalink) this.tokens.slice(start).forEach(markAsSymbol)
      const close = new this.run.Token(`${type}_close`, tag, -1)
      close.block = block
      this.tokens.push(close)
    }
  }

  #children(element: Element, block: boolean): void {
    const value = rawTextOf(element)
    if (value !== undefined) this.node({ type: 'html', value, trusted: true }, false)
    else if (!block) for (const child of element.children) this.node(child, false)
    else if (holdsBlocks(element)) this.blocks(element.children)
    else this.#line(element.children)
  }

  #push(type: string, content: string, fields: Partial<Token>, note?: Partial<TokenNote>): Token {
    const token = Object.assign(createToken(this.run, type, content), fields)
    this.tokens.push(withNote(token, { place: this.place, ...note }))
    return token
  }

  #open(element: Element, type: string, nesting: 0 | 1, block: boolean): Token {
    const token = new this.run.Token(type, element.tag, nesting)
    token.block = block
    this.tokens.push(withNote(token, { place: this.place, element }))
    shieldFromVue(this.run.env, token, element)
    for (const [name, written] of Object.entries(element.attributes)) {
      const value = name === 'href' || name === 'src' ? normalizeAddress(this.run, written) : written
      if (value !== undefined) token.attrPush([name, value])
    }
    return token
  }

  #line(nodes: readonly Node[]): void {
    const children = writeInline(this.run, nodes, this.place)
    // Smart punctuation looks at `content` to see whether a text needs it.
    const content = children.map((child) => (child.type === 'text' ? child.content : '')).join('')
    this.#push('inline', content, { children, block: true })
  }
}

/** Other tags get a type of ours, since themes override the host's table and list rules and drop attributes. */
function typeOf({ tag, isOutsideOutline }: Element, isBlockLevel: boolean): string {
  if (tag === 'a') return 'link'
  if (isBlockLevel && tag === 'p') return 'paragraph'
  return isBlockLevel && !isOutsideOutline && /^h[1-6]$/.test(tag) ? 'heading' : 'markmoor_element'
}
