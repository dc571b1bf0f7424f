import type { RootContent } from 'hast'
import {
  type Element,
  h,
  holdsBlocks,
  isBlock,
  type Node,
  type Place,
  type RawHtml,
  rawTextOf,
  target,
  textOf,
} from '#core'
import { ELEMENT, FRAGMENT, type TreeNode, text } from '../nodes.js'
import type { Nodes } from './content.js'
import { setAttribute } from './properties.js'
import type { Run } from './run.js'

/** Nodes as mdast. `amongBlocks` says whether blocks may stand where they go. */
export function writeNodes(run: Run, nodes: readonly Node[], place: Place, amongBlocks: boolean): TreeNode[] {
  run.hasWritten = true
  return nodes.flatMap((node): TreeNode | TreeNode[] => {
    if (typeof node === 'string') return run.note(text(node), { place, isLiteral: true })
    switch (node.type) {
      case 'content':
        return (amongBlocks ? (node as Nodes) : (node as Nodes).inline()).take()
      case 'element':
        return writeElement(run, node, place, amongBlocks && isBlock(node))
      case 'html':
        return writeHtml(run, node, place)
      case 'code':
        if (!amongBlocks) return writeElement(run, h('code', {}, node.text), place, false)
        return run.note(
          {
            type: 'code',
            lang: node.language || (node.meta ? 'text' : null),
            meta: node.meta || null,
            value: node.text,
          },
          { place },
        )
      case 'label':
        if (!amongBlocks) return writeElement(run, target(h('span'), { name: node.name }), place, false)
        return run.note({ type: FRAGMENT, children: [] }, { place, label: node, isBlock: true })
      default: {
        const children = amongBlocks || !node.text ? [] : [text(node.text)]
        return run.note({ type: FRAGMENT, children }, { place, pending: node, isBlock: amongBlocks })
      }
    }
  })
}

function writeElement(run: Run, element: Element, place: Place, isBlockLevel: boolean): TreeNode {
  const rawText = rawTextOf(element)
  const children = () =>
    writeNodes(
      run,
      rawText === undefined ? element.children : [rawText],
      place,
      isBlockLevel && holdsBlocks(element),
    )
  const [node, ...ownAttributes] = hostNode(element, children, isBlockLevel)
  for (const [name, value] of Object.entries(element.attributes)) {
    if (!ownAttributes.includes(name)) setAttribute(node, name, value)
  }
  return run.note(node, { place, element, isBlock: isBlockLevel })
}

/** The node of an element, and the attributes that it holds in fields of its own. */
function hostNode(
  element: Element,
  children: () => TreeNode[],
  isBlockLevel: boolean,
): [TreeNode, ...string[]] {
  const { tag, attributes } = element
  const { href, src, alt = '', title = null } = attributes
  if (tag === 'a' && href !== undefined)
    return [{ type: 'link', url: href, title, children: children() }, 'href', 'title']
  if (tag === 'img' && src !== undefined)
    return [{ type: 'image', url: src, alt, title }, 'src', 'alt', 'title']
  // remark-rehype joins the lines of a code span, which in a `pre` must stay apart.
  if (
    tag === 'code' &&
    element.children.every((child) => typeof child === 'string' && !child.includes('\n'))
  ) {
    return [{ type: 'inlineCode', value: textOf(element.children) }]
  }
  if (isBlockLevel && tag === 'p') return [{ type: 'paragraph', children: children() }]
  if (isBlockLevel && !element.isOutsideOutline && /^h[1-6]$/.test(tag))
    return [{ type: 'heading', depth: Number(tag[1]), children: children() }]
  return [{ type: ELEMENT, data: { hName: tag }, children: children() }]
}

/** A renderer's HTML becomes a tree, so that it needs no `allowDangerousHtml` and works in MDX and React. */
function writeHtml(run: Run, { value, trusted, text }: RawHtml, place: Place): TreeNode[] {
  const hast = trusted ? run.parsers.parseHtml?.(value) : undefined
  if (!hast) return [run.note({ type: 'html', value }, { place })]
  return hast
    .flatMap(fromHast)
    .map((node, index) =>
      run.note(node, index === 0 ? { place, html: value, text } : { place, html: '', text: '' }),
    )
}

function fromHast(node: RootContent): TreeNode[] {
  if (node.type !== 'element') return node.type === 'text' ? [text(node.value)] : []
  return [
    {
      type: ELEMENT,
      children: [],
      data: { hName: node.tagName, hProperties: node.properties, hChildren: node.children },
    },
  ]
}
