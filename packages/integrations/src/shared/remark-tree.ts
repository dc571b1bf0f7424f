/** A node and all below it, in the order of the page. */
export function nodesOf<Node extends { children?: Node[] | undefined }>(node: Node): Node[] {
  return [node, ...(node.children ?? []).flatMap(nodesOf)]
}
