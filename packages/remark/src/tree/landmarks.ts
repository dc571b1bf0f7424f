import { type LabelLandmark, type Landmark, looseLabels, type Node } from '#core'
import type { TreeNode } from '../nodes.js'
import { isDefinition } from './definitions.js'
import { NodeBlock, NodeHeading, NodeHtml, NodeLink } from './handles.js'
import type { ParsedTree } from './parsed-tree.js'
import { idOf } from './properties.js'
import type { NodeNote, Run } from './run.js'
import { writeNodes } from './write.js'

const TAKES_ID = /^(?:paragraph|blockquote|list|table|thematicBreak)$/

/** Lists the landmarks of a page's tree. */
export function landmarksOf(run: Run, root: TreeNode, parsed: ParsedTree): Landmark[] {
  const found: Landmark[] = []
  const ancestors: string[] = []
  const footnotes = new Set<TreeNode>()

  const placeOf = (node: TreeNode) => run.notes.get(node)?.place ?? parsed.placeOf(node)

  function walk(parent: TreeNode, children: TreeNode[], around: TreeNode): void {
    ancestors.push(parent.type)
    let labels: LabelLandmark[] = []
    for (const node of children) {
      if (node.type === 'text' && labels.length === 0) continue
      const note = run.notes.get(node)
      if (note?.label) {
        labels.push({ label: note.label, place: note.place, replace: replacer(node, note) })
        continue
      }
      // A node that another plugin has made has no position, and is reported where its parent is.
      const positioned = note || node.position ? node : around
      if (isDefinition(node)) continue
      if (node.type === 'footnoteReference') {
        const footnote = run.definitions.find(`^${node.identifier}`)
        if (footnote) footnotes.add(footnote)
        found.push({ kind: 'footnote', place: placeOf(positioned) })
      }
      if (note?.pending) {
        release(labels)
        found.push({
          kind: 'pending',
          place: note.place,
          pending: note.pending,
          isInline: !note.isBlock,
          isInHeading: ancestors.includes('heading'),
          isInLink: ancestors.includes('link') || ancestors.includes('linkReference'),
          replace: replacer(node, note),
        })
      } else {
        add(node, parent, note, labels, positioned)
        if (node.children) walk(node, node.children, positioned)
      }
      if (labels.length > 0) labels = []
    }
    release(labels)
    ancestors.pop()
  }

  function release(labels: LabelLandmark[]): void {
    if (labels[0]) found.push(looseLabels(labels[0].place, labels))
  }

  function add(
    node: TreeNode,
    parent: TreeNode,
    note: NodeNote | undefined,
    labels: LabelLandmark[],
    positioned: TreeNode,
  ): void {
    const { type } = node
    if (type === 'heading') {
      found.push(new NodeHeading(run, node, placeOf(positioned), [...labels]))
      return
    }
    if (labels.length > 0 || note?.element?.target || idOf(node) !== undefined) {
      // A tight list writes no tags for its paragraphs.
      const takesId =
        note?.element !== undefined ||
        (TAKES_ID.test(type) && !(type === 'paragraph' && parent.type === 'listItem'))
      found.push(new NodeBlock(run, node, placeOf(positioned), [...labels], takesId))
    }
    if (type === 'html') found.push(new NodeHtml(run, node, placeOf(positioned), parent))
    else if (/^(?:link|image)(?:Reference)?$/.test(type))
      found.push(new NodeLink(run, node, placeOf(positioned)))
  }

  function replacer(node: TreeNode, { place, isBlock = false }: NodeNote): (nodes: Node[]) => void {
    return (nodes) => {
      node.children = writeNodes(run, nodes, place, isBlock)
    }
  }

  walk(root, root.children ?? [], root)
  // Footnotes are shown at the end, in the order of their first use.
  for (const footnote of footnotes) {
    found.push({ kind: 'footnote', place: placeOf(footnote), label: footnote.identifier })
    walk(footnote, footnote.children ?? [], footnote)
  }
  // One that nothing uses is not shown, but takes its id all the same.
  for (const footnote of run.definitions.footnotes)
    if (!footnotes.has(footnote))
      found.push({ kind: 'footnote', place: placeOf(footnote), label: footnote.identifier })
  return found
}
