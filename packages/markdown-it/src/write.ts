import type { Token } from 'markdown-it'
import { type Element, holdsBlocks, isBlock, type Node, type Place } from '#core'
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
  ;new (run.markup?.Writer ?? Writer)(run, place, tokens).blocks(nodes)
  return tokens
}

/** Nodes as the children of an `inline` token. */
export function writeInline(run: Run, nodes: readonly Node[], place: Place): Token[] {
  const tokens: Token[] = []
  const writer = new (run.markup?.Writer ?? Writer)(run, place, tokens)
  for (const node of nodes) writer.node(node, false)
  setLevels(tokens)
  return tokens
}

/** Writes the nodes that anchors make: text, content, plain elements, labels and pending nodes. */
export class Writer {
  constructor(
    protected readonly run: Run,
    protected readonly place: Place,
    protected readonly tokens: Token[],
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
    else if (node.type === 'element') {
      const type = typeOf(node.tag, block)
      this.open(node, `${type}_open`, 1, block)
      this.children(node, block)
      const close = new run.Token(`${type}_close`, node.tag, -1)
      close.block = block
      tokens.push(close)
    } else this.push(`markmoor_${node.type}`, '', { block, hidden: true }, { [node.type]: node })
  }

  protected children(element: Element, block: boolean): void {
    if (!block) for (const child of element.children) this.node(child, false)
    else if (holdsBlocks(element)) this.blocks(element.children)
    else this.#line(element.children)
  }

  protected push(type: string, content: string, fields: Partial<Token>, note?: Partial<TokenNote>): Token {
    const token = Object.assign(createToken(this.run, type, content), fields)
    this.tokens.push(withNote(token, { place: this.place, ...note }))
    return token
  }

  protected open(element: Element, type: string, nesting: 0 | 1, block: boolean): Token {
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
    this.push('inline', content, { children, block: true })
  }
}

/** Other tags get a type of ours, since themes override the host's table and list rules and drop attributes. */
export function typeOf(tag: string, isBlockLevel: boolean): string {
  if (tag === 'a') return 'link'
  if (isBlockLevel && tag === 'p') return 'paragraph'
  return isBlockLevel && /^h[1-6]$/.test(tag) ? 'heading' : 'markmoor_element'
}
