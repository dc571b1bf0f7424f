// The plain plugin gives every heading our id, and a title an empty `a` to bear it. Here a page stays as Docusaurus builds it.
import type { Results } from '#core'
import { nodesOf } from '../shared/remark-tree.js'
import type { TreeNode } from './types.js'

/**
 * Takes the `a` out of a title that has no label. On a page with none of our markup, it also leaves the generated
 * ids to Docusaurus, which may give two headings the same id where we would not.
 */
export function leaveIdsToDocusaurus(tree: TreeNode, { anchors }: Results, hasOwnIds: boolean): void {
  const byId = new Map<unknown, Results['anchors'][number]>(anchors.map((anchor) => [anchor.id, anchor]))
  const headings = nodesOf(tree).filter(({ type }) => type === 'heading')
  for (const title of headings.filter(({ depth }) => depth === 1)) {
    const anchor = byId.get(title.children?.[0]?.data?.hProperties?.id)
    if (anchor?.kind !== 'heading' || anchor.label !== undefined) continue
    title.children?.shift()
    title.data = { ...title.data, hProperties: { ...title.data?.hProperties, id: anchor.id } }
  }

  const hasMarkup = anchors.some(({ label }) => label !== undefined) || nodesOf(tree).some(isOurs)
  if (hasMarkup || !hasOwnIds) return
  for (const heading of headings) {
    const { children = [], data } = heading
    const isWrittenOut = data?.hProperties?.id === undefined
    const anchor = byId.get(isWrittenOut ? children.at(-1)?.value?.slice(2, -1) : data?.hProperties?.id)
    if (!anchor) continue
    delete data?.hProperties?.id
    if (isWrittenOut && !anchor.custom) children.pop()
    // A title's words become the page's, so its id stays out of them.
    else if (!isWrittenOut && anchor.custom && heading.depth !== 1)
      children.push({ type: 'text', value: `{#${anchor.id}}` })
    else if (anchor.custom && data?.hProperties && heading.depth === 1) data.hProperties.id = anchor.id
  }
}

function isOurs({ type }: TreeNode): boolean {
  return type.startsWith('markmoor')
}
