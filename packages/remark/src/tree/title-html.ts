import { escapeHtml, isVoid } from '#core'
import { type TreeNode, visit } from '../nodes.js'
import type { NodeNote, Run } from './run.js'

const TAGS: Record<string, string> = { emphasis: 'em', strong: 'strong', delete: 'del', inlineCode: 'code' }

type Notes = Map<TreeNode, NodeNote | undefined>

/**
 * Gives a function that writes a title's nodes as HTML. The nodes must be copies, since later plugins change the tree.
 * The function is bound to their notes alone: a closure would keep the whole run in memory with the results.
 */
export function deferTitleHtml(run: Run, children: TreeNode[]): () => string {
  const title = { type: 'root', children }
  const notes: Notes = new Map()
  visit(title, (node) => {
    notes.set(node, run.notes.get(node))
    if (node.type === 'imageReference') node.url = run.definitions.find(node.identifier ?? '')?.url
  })
  // Whether the pipeline keeps an author's raw HTML is not known here, so it needs `allowRaw`.
  return nodeHtml.bind(undefined, notes, run.page.settings.allowRaw, title)
}

function nodeHtml(notes: Notes, allowRaw: boolean, node: TreeNode): string {
  const { type, value = '', children } = node
  if (type === 'text' || type === 'inlineMath') return escapeHtml(value)
  if (type === 'html') return allowRaw ? value : ''
  if (type === 'textDirective' && !children?.length) return escapeHtml(`:${node.name}`)
  if (type === 'break') return '<br>\n'
  const { element, html } = notes.get(node) ?? {}
  if (html !== undefined) return html
  if (!element && (type === 'image' || type === 'imageReference'))
    return openingTag('img', { src: node.url ?? '', alt: node.alt ?? '' })
  const inner =
    type === 'inlineCode'
      ? escapeHtml(value)
      : (children ?? []).map((child) => nodeHtml(notes, allowRaw, child)).join('')
  const tag = element?.tag ?? TAGS[type]
  if (!tag) return inner
  const { id: _, ...attributes } = element?.attributes ?? {}
  return element && isVoid(element)
    ? openingTag(tag, attributes)
    : `${openingTag(tag, attributes)}${inner}</${tag}>`
}

function openingTag(tag: string, attributes: Record<string, string>): string {
  return `<${tag}${Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeHtml(value)}"`)
    .join('')}>`
}
