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
import type { Tokens } from './content/tokens.js'
import { shieldFromVue } from './generators/vitepress.js'
import type { Run } from './run.js'
import { withNote } from './token-notes.js'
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
  new Writer(run, place).blocks(nodes, tokens)
  return tokens
}

/** Nodes as the children of an `inline` token. */
export function writeInline(run: Run, nodes: readonly Node[], place: Place): Token[] {
  const tokens: Token[] = []
  new Writer(run, place).inline(nodes, tokens)
  setLevels(tokens)
  return tokens
}

class Writer {
  constructor(
    private readonly run: Run,
    private readonly place: Place,
  ) {}

  blocks(nodes: readonly Node[], tokens: Token[]): void {
    let line: Node[] = []
    for (const node of nodes) {
      if (typeof node === 'string' || !isBlock(node)) {
        line.push(node)
        continue
      }
      if (line.length > 0) tokens.push(this.line(line))
      line = []
      this.block(node, tokens)
    }
    if (line.length > 0) tokens.push(this.line(line))
  }

  inline(nodes: readonly Node[], tokens: Token[]): void {
    const { run, place } = this
    for (const node of nodes) {
      // Text of this type is left alone by linkify, emoji and smart punctuation.
      if (typeof node === 'string') tokens.push(createToken(run, 'text_special', node))
      else if (node.type === 'content')
        for (const token of (node as Tokens).inline().take()) tokens.push(token)
      else if (node.type === 'element') this.element(node, tokens, false)
      else if (node.type === 'code') this.element(h('code', {}, node.text), tokens, false)
      else if (node.type === 'label') this.element(target(h('span'), { name: node.name }), tokens, false)
      else if (node.type === 'html')
        tokens.push(
          withNote(createToken(run, 'html_inline', node.value), {
            place,
            trusted: node.trusted,
            text: node.text,
          }),
        )
      else tokens.push(withNote(createToken(run, 'text_special', node.text), { place, pending: node }))
    }
  }

  private block(node: Exclude<Node, string>, tokens: Token[]): void {
    const { run, place } = this
    const push = (type: string, content: string, fields: Partial<Token>) => {
      const token = Object.assign(createToken(run, type, content), { block: true }, fields)
      tokens.push(token)
      return token
    }
    if (node.type === 'content') for (const token of (node as Tokens).take()) tokens.push(token)
    else if (node.type === 'element') this.element(node, tokens, true)
    else if (node.type === 'html')
      withNote(push('html_block', `${node.value}\n`, {}), { place, trusted: node.trusted })
    else if (node.type === 'code') {
      const info = `${node.language || (node.meta && 'text')} ${node.meta}`.trim()
      withNote(push('fence', node.text && `${node.text}\n`, { tag: 'code', markup: '```', info }), { place })
    } else withNote(push(`markmoor_${node.type}`, '', { hidden: true }), { place, [node.type]: node })
  }

  private line(nodes: readonly Node[]): Token {
    const children = writeInline(this.run, nodes, this.place)
    // Smart punctuation looks at `content` to see whether a text needs it.
    const content = children.map((child) => (child.type === 'text' ? child.content : '')).join('')
    return withNote(Object.assign(createToken(this.run, 'inline', content), { children, block: true }), {
      place: this.place,
    })
  }

  private element(element: Element, tokens: Token[], isBlockLevel: boolean): void {
    const { run } = this
    const { tag, children } = element
    const isCode = tag === 'code' && children.every((child) => typeof child === 'string')
    const isSingle = isCode || isVoid(element)
    const type = isCode ? 'code_inline' : typeOf(tag, isBlockLevel)
    const open = new run.Token(isSingle ? type : `${type}_open`, tag, isSingle ? 0 : 1)
    open.block = isBlockLevel
    this.setAttributes(open, element)
    tokens.push(withNote(open, { place: this.place, element }))
    if (isCode) Object.assign(open, { content: textOf(children), markup: '`' })
    else if (tag === 'img') {
      open.content = element.attributes.alt ?? ''
      open.attrSet('alt', '')
      open.children = [createToken(run, 'text', open.content)]
    }
    if (isSingle) return

    const rawText = rawTextOf(element)
    if (rawText !== undefined) this.inline([{ type: 'html', value: rawText, trusted: true }], tokens)
    else if (!isBlockLevel) this.inline(children, tokens)
    else if (holdsBlocks(element)) this.blocks(children, tokens)
    else tokens.push(this.line(children))
    tokens.push(Object.assign(new run.Token(`${type}_close`, tag, -1), { block: isBlockLevel }))
  }

  private setAttributes(token: Token, element: Element): void {
    shieldFromVue(this.run.env, token, element)
    for (const [name, written] of Object.entries(element.attributes)) {
      const value = name === 'href' || name === 'src' ? normalizeAddress(this.run, written) : written
      if (value !== undefined) token.attrPush([name, value])
    }
  }
}

/** Other tags get a type of ours, since themes override the host's table and list rules and drop attributes. */
function typeOf(tag: string, isBlockLevel: boolean): string {
  if (tag === 'a') return 'link'
  if (tag === 'img') return 'image'
  if (isBlockLevel && tag === 'p') return 'paragraph'
  return isBlockLevel && /^h[1-6]$/.test(tag) ? 'heading' : 'markmoor_element'
}
