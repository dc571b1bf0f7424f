import { type LabelLandmark, type Landmark, looseLabels, type Node, type Place } from '#core'
import type { TreeNode } from '../nodes.js'
import { Definitions } from './definitions.js'
import { NodeBlock, NodeHeading, NodeHtml, NodeLink } from './handles.js'
import { idOf } from './properties.js'
import type { Mark, Run } from './run.js'
import type { Sheet } from './sheet.js'
import { writeNodes } from './write.js'

const LINK_OR_IMAGE = /^(?:link|image)(?:Reference)?$/
const TAKES_ID = /^(?:paragraph|blockquote|list|table|thematicBreak)$/

/** Lists the landmarks of a page's tree. */
export function landmarksOf(run: Run, root: TreeNode, sheet: Sheet): Landmark[] {
  const found: Landmark[] = []
  const ancestors: string[] = []
  const footnotes = new Set<TreeNode>()

  function walk(parent: TreeNode, children: TreeNode[], around: TreeNode): void {
    ancestors.push(parent.type)
    let labels: LabelLandmark[] = []
    const release = () => labels[0] && found.push(looseLabels(labels, labels[0].place))
    for (const node of children) {
      if (node.type === 'text' && labels.length === 0) continue
      const mark = run.marks.get(node)
      if (mark?.label) {
        labels.push({ label: mark.label, place: mark.place, replace: replacer(node, mark) })
        continue
      }
      // A node that another plugin has made has no position, and is reported where its parent is.
      const positioned = mark || node.position ? node : around
      if (Definitions.holds(node)) continue
      const footnote = node.type === 'footnoteReference' && run.definitions.find(`^${node.identifier}`)
      if (footnote) footnotes.add(footnote)
      if (node.type === 'footnoteReference') found.push({ kind: 'footnote' })
      if (mark?.pending) {
        release()
        found.push({
          kind: 'pending',
          place: mark.place,
          pending: mark.pending,
          isInline: !mark.isBlock,
          isInHeading: ancestors.includes('heading'),
          isInLink: ancestors.includes('link') || ancestors.includes('linkReference'),
          replace: replacer(node, mark),
        })
      } else {
        add(node, parent, mark, labels, () => run.marks.get(positioned)?.place ?? sheet.placeOf(positioned))
        if (node.children) walk(node, node.children, positioned)
      }
      if (labels.length > 0) labels = []
    }
    release()
    ancestors.pop()
  }

  function add(
    node: TreeNode,
    parent: TreeNode,
    mark: Mark | undefined,
    labels: LabelLandmark[],
    place: () => Place,
  ): void {
    const { type } = node
    if (type === 'heading') {
      found.push(new NodeHeading(run, node, place(), [...labels]))
      return
    }
    if (labels.length > 0 || mark?.element?.target || idOf(node) !== undefined) {
      // A tight list writes no tags for its paragraphs.
      const takesId =
        mark?.element !== undefined ||
        (TAKES_ID.test(type) && !(type === 'paragraph' && parent.type === 'listItem'))
      found.push(new NodeBlock(run, node, place(), [...labels], takesId))
    }
    if (type === 'html') found.push(new NodeHtml(run, node, place()))
    else if (LINK_OR_IMAGE.test(type)) found.push(new NodeLink(run, node, place()))
  }

  function replacer(node: TreeNode, { place, isBlock = false }: Mark): (nodes: Node[]) => void {
    return (nodes) => {
      node.children = writeNodes(run, nodes, place, isBlock)
    }
  }

  walk(root, root.children ?? [], root)
  // They are shown at the end, in the order of their first use.
  for (const footnote of footnotes) walk(footnote, footnote.children ?? [], footnote)
  return found
}
