import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import type { TreeNode } from '../nodes.js'
import type { Labels } from '../read/parse.js'

/** Whether a node is a link definition or a footnote. */
export function isDefinition({ type }: TreeNode): boolean {
  return type === 'definition' || type === 'footnoteDefinition'
}

/** The link definitions and footnotes of a page and of what it includes. */
export class Definitions {
  readonly labels: Labels = { defined: [], gfmFootnotes: [] }
  /** The definitions that go to the page's end: they stood in a body, which may be dropped or copied, or are targets. */
  readonly moved: TreeNode[] = []
  /** Whether a text may have been parsed before a label that it uses was defined. */
  mayBeLate = false
  readonly #nodes = new Map<string, TreeNode>()

  /** Adds a definition. The first of a label stays. */
  add(node: TreeNode): void {
    const label = normalizeIdentifier(node.identifier ?? '')
    const isLink = node.type === 'definition'
    const key = isLink ? label : `^${label}`
    if (this.#nodes.has(key)) return
    this.#nodes.set(key, node)
    this.labels[isLink ? 'defined' : 'gfmFootnotes'].push(label)
  }

  /** Adds a reStructuredText target as a link definition. */
  addTarget(name: string, url: string): void {
    if (this.find(name)) return
    const node = { type: 'definition', identifier: normalizeIdentifier(name).toLowerCase(), label: name, url }
    this.add(node)
    this.moved.push(node)
  }

  /** Every footnote, used or not. */
  get footnotes(): TreeNode[] {
    return [...this.#nodes.values()].filter(({ type }) => type === 'footnoteDefinition')
  }

  /** The definition of a label. A footnote's starts with `^`. */
  find(label: string): TreeNode | undefined {
    return this.#nodes.get(normalizeIdentifier(label))
  }
}
