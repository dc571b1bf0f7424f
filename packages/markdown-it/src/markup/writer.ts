import { type Element, h, isVoid, type Node, rawTextOf, target, textOf } from '#core'
import { createToken, typeOf, Writer } from '../write.js'

/** Writes every node that a role or directive can make. */
export class MarkupWriter extends Writer {
  override node(node: Node, block: boolean): void {
    if (typeof node === 'string') super.node(node, block)
    else if (node.type === 'element') this.#element(node, block)
    else if (node.type === 'html') {
      const { value, trusted, text } = node
      this.push(
        block ? 'html_block' : 'html_inline',
        block ? `${value}\n` : value,
        { block },
        { trusted, text },
      )
    } else if (node.type === 'code' && block) {
      const info = `${node.language || (node.meta && 'text')} ${node.meta}`.trim()
      this.push('fence', node.text && `${node.text}\n`, { block, tag: 'code', markup: '```', info })
    } else if (block || node.type === 'content') super.node(node, block)
    else if (node.type === 'pending') this.push('text_special', node.text, {}, { pending: node })
    else
      this.#element(
        node.type === 'code' ? h('code', {}, node.text) : target(h('span'), { name: node.name }),
        block,
      )
  }

  protected override children(element: Element, block: boolean): void {
    const value = rawTextOf(element)
    if (value === undefined) super.children(element, block)
    else this.node({ type: 'html', value, trusted: true }, false)
  }

  #element(element: Element, block: boolean): void {
    const { tag, children, attributes } = element
    if (tag === 'code' && children.every((child) => typeof child === 'string'))
      Object.assign(this.open(element, 'code_inline', 0, block), { content: textOf(children), markup: '`' })
    else if (tag === 'img') {
      const image = this.open(element, 'image', 0, block)
      image.content = attributes.alt ?? ''
      image.attrSet('alt', '')
      image.children = [createToken(this.run, 'text', image.content)]
    } else if (isVoid(element)) this.open(element, typeOf(tag, block), 0, block)
    else super.node(element, block)
  }
}
