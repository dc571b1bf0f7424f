import { type Block, type Content, HostContent, type TextPart, withoutHtmlIds } from '#core'
import { holdsLink, isAnchorTag, isLinkNode, ownParts } from '#ids'
import { ELEMENT, FRAGMENT, HOLDS_TEXT, type TreeNode, text } from '../nodes.js'
import type { Run } from './run.js'
import { nodesHtml } from './title-html.js'

const BLOCK_KINDS: Record<string, Block['kind']> = {
  paragraph: 'paragraph',
  list: 'list',
  listItem: 'item',
  table: 'table',
}

/** mdast nodes, as the features get them. */
export class Nodes extends HostContent {
  #isPlaced = false

  constructor(
    private readonly run: Run,
    private readonly nodes: TreeNode[],
    readonly isInline: boolean,
  ) {
    super()
  }

  /** The nodes to put in the page: themselves the first time, and copies after that. */
  take(): TreeNode[] {
    const nodes = this.#isPlaced ? this.nodes.map((node) => this.run.copy(node)) : this.nodes
    this.#isPlaced = true
    return nodes
  }

  /** The nodes as they may stand within a line. */
  inline(): Nodes {
    if (this.isInline) return this
    const joined = this.#linesOf(this.nodes).flatMap((line, index) =>
      index === 0 ? line : [text('\n'), ...line],
    )
    return new Nodes(
      this.run,
      joined.map((node) => this.run.copy(node)),
      true,
    )
  }

  blocks(): Block[] {
    const { run } = this
    return (this.isInline ? [] : this.nodes).map((node) => {
      const kind = BLOCK_KINDS[node.type] ?? 'other'
      const within = kind === 'table' ? tableSections(node) : this.#childrenWithTaskMarker(node)
      return {
        kind,
        whole: new Nodes(run, [node], false),
        inner: new Nodes(run, within, kind === 'paragraph'),
      }
    })
  }

  parts(): TextPart[] {
    const parts: TextPart[] = []
    for (const node of this.inline().nodes) this.#addParts(node, parts)
    return parts
  }

  asTitle(): Nodes {
    return new Nodes(
      this.run,
      this.inline().nodes.flatMap((node) => this.#forTitle(node)),
      true,
    )
  }

  withoutStart(length: number): Content {
    let left = length
    const nodes = this.inline().nodes.map((node) => this.run.copy(node))
    for (const node of nodes) {
      if (node.type !== 'text' || node.value === undefined) break
      const cut = Math.min(left, node.value.length)
      node.value = node.value.slice(cut)
      left -= cut
    }
    return new Nodes(this.run, nodes, true)
  }

  titleHtml(): string {
    // Most titles are words alone, and need no copy.
    const isWords = this.nodes.every(({ type }) => type === 'text')
    return nodesHtml(this.run, (isWords && this.isInline ? this : this.asTitle()).nodes)
  }

  hasLink(): boolean {
    return this.nodes.some(holdsLink)
  }

  /** remark-gfm moves `[x]` from the text to the item, and what is taken out of the item would lose it. */
  #childrenWithTaskMarker({ children = [], checked }: TreeNode): TreeNode[] {
    if (typeof checked !== 'boolean' || !children[0]) return children
    const first = this.run.copy(children[0])
    first.children?.unshift(text(checked ? '[x] ' : '[ ] '))
    return children.with(0, first)
  }

  #linesOf(nodes: TreeNode[]): TreeNode[][] {
    return nodes.flatMap((node) => {
      const { type, children = [], value } = node
      if (HOLDS_TEXT.test(type)) return [children]
      const holdsBlocks = /^(?:blockquote|list|listItem|table|tableRow)$/
      if (holdsBlocks.test(type) || this.run.notes.get(node)?.isBlock) return this.#linesOf(children)
      return type === 'thematicBreak' ? [] : [[type === 'code' ? { type: 'inlineCode', value } : node]]
    })
  }

  #addParts(node: TreeNode, parts: TextPart[]): void {
    const note = this.run.notes.get(node)
    const own = note?.text === undefined ? ownParts(node) : [{ kind: 'text' as const, value: note.text }]
    if (own) for (const part of own) parts.push(part)
    else if (note?.html === undefined) for (const child of node.children ?? []) this.#addParts(child, parts)
  }

  #forTitle(node: TreeNode): TreeNode[] {
    const { run } = this
    if (node.type === 'text') return [{ ...node }]
    if (node.type === 'footnoteReference' || isAnchorHtml(node)) return []
    if (node.type === 'html')
      return node.value?.startsWith('<!--') ? [] : [{ ...node, value: withoutHtmlIds(node.value ?? '') }]
    const children = node.children?.flatMap((child) => this.#forTitle(child))
    if (isLinkNode(node) || node.type === FRAGMENT) return children ?? []
    const copy = run.copy({ ...node, children: [] })
    copy.children = children
    if (!children) delete copy.children
    if (Array.isArray(node.attributes)) copy.attributes = node.attributes.filter(({ name }) => name !== 'id')
    delete copy.data?.hProperties?.id
    const note = run.notes.get(node)
    return [
      note
        ? run.note(copy, { ...note, element: note.element && { ...note.element, target: undefined } })
        : copy,
    ]
  }
}

function isAnchorHtml({ type, value = '' }: TreeNode): boolean {
  return type === 'html' && isAnchorTag(value)
}

/** A table's head and body. mdast has only rows, which need their table to be written. */
function tableSections({ children: rows = [], align }: TreeNode): TreeNode[] {
  const element = (hName: string, children: TreeNode[], side?: string | null): TreeNode => ({
    type: ELEMENT,
    children,
    data: { hName, hProperties: side ? { align: side } : {} },
  })
  const row =
    (tag: string) =>
    ({ children: cells = [] }: TreeNode) =>
      element(
        'tr',
        (align ?? cells).map((_, index) => element(tag, cells[index]?.children ?? [], align?.[index])),
      )
  const body = rows.length > 1 ? [element('tbody', rows.slice(1).map(row('td')))] : []
  return [element('thead', rows.slice(0, 1).map(row('th'))), ...body]
}
