import { escapeHtml, isVoid, openingTag } from '#core'
import type { TreeNode } from '../nodes.js'
import type { Run } from './run.js'

const TAGS: Record<string, string> = { emphasis: 'em', strong: 'strong', delete: 'del', inlineCode: 'code' }

/** A title's nodes as HTML. */
export function nodesHtml(run: Run, nodes: readonly TreeNode[] = []): string {
  return nodes.map((node) => nodeHtml(run, node)).join('')
}

function nodeHtml(run: Run, node: TreeNode): string {
  const { type, value = '', children } = node
  if (type === 'text' || type === 'inlineMath') return escapeHtml(value)
  // Whether the pipeline keeps an author's raw HTML is not known here, so it needs `allowRaw`.
  if (type === 'html') return run.page.settings.allowRaw ? value : ''
  if (type === 'textDirective' && !children?.length) return escapeHtml(`:${node.name}`)
  if (type === 'break') return '<br>\n'
  const { element, html } = run.notes.get(node) ?? {}
  if (html !== undefined) return html
  if (!element && (type === 'image' || type === 'imageReference'))
    return openingTag('img', {
      src: node.url ?? run.definitions.find(node.identifier ?? '')?.url ?? '',
      alt: node.alt ?? '',
    })
  const inner = type === 'inlineCode' ? escapeHtml(value) : nodesHtml(run, children)
  const tag = element?.tag ?? TAGS[type]
  if (!tag) return inner
  const { id: _, ...attributes } = element?.attributes ?? {}
  return element && isVoid(element)
    ? openingTag(tag, attributes)
    : `${openingTag(tag, attributes)}${inner}</${tag}>`
}
