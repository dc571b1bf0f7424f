// What the remark and rehype plugins share: both walk a tree, and both write hast's properties.
import type { HeadingPart } from '#slug'
import { type Properties, toNode, toProperties } from './hast.js'
import { settingsOf } from './options.js'
import { type FoundHeading, identify, type PageData, pageSlugger } from './page.js'
import { cutSuffix } from './read/cut-suffix.js'
import { wordsOf } from './read/parts.js'
import { sourceOf, written } from './read/source.js'
import { readHeadingSuffix } from './read/suffix.js'
import type { TreeNode } from './read/tree-node.js'
import type { IdsOptions } from './types.js'

/** What is used of unified's file. */
export interface File {
  path?: string | undefined
  value?: unknown
  data: object
}

/** A unified plugin. */
export type TreePlugin<Options> = (
  options?: Readonly<Options> | null,
) => (tree: { type: string }, file: File) => undefined

/** How mdast and hast differ. */
export interface Tree {
  /** The parts that a node is, or nothing if they are those of its children. */
  ownParts(node: TreeNode): HeadingPart[] | undefined
  holdsLink(node: TreeNode): boolean
  isFootnoteMark(node: TreeNode): boolean
  /** The level of a heading, and nothing for any other node. */
  levelOf(node: TreeNode): number | undefined
  /** The id that another plugin has given a node, and that no heading may take. */
  idOf(node: TreeNode): string | undefined
  /** The properties of the element that a node is or becomes. */
  propertiesOf(node: TreeNode): Properties
  /** An element that holds some nodes of this tree, and then some of hast. */
  element(tag: string, properties: Properties, children: TreeNode[], content?: TreeNode[]): TreeNode
  /** A hast node, as it can stand in this tree. */
  embed(node: TreeNode): TreeNode
}

/** Makes the plugin for one kind of tree. */
export function treePlugin(tree: Tree): TreePlugin<IdsOptions<never, never, never>> {
  const partsOf = (nodes: TreeNode[] = []): HeadingPart[] =>
    nodes.flatMap((node) => tree.ownParts(node) ?? partsOf(node.children))
  const toNodes = (pieces: unknown[]) => (pieces as TreeNode[]).map(toNode).map(tree.embed)

  return function ids(this: { parse(text: string): TreeNode }, given) {
    const options = settingsOf(given as IdsOptions<TreeNode, TreeNode, File>)
    const decode = (text: string) =>
      /^&.+;$/.test(text) ? (partsOf([this.parse(text)])[0]?.value ?? text) : text

    return (root, file) => {
      const page = String(file).replace(/^\uFEFF/, '')
      const data = file.data as PageData
      const slugger = pageSlugger(options, data, page, file.path)
      const found: FoundHeading<TreeNode, TreeNode>[] = []
      let footnotes = 0

      function walk(siblings: TreeNode[]): void {
        for (const node of siblings) {
          if (node.children) walk(node.children)
          const level = tree.levelOf(node)
          const id = tree.idOf(node)
          if (level) found.push(read(node, siblings, level, id))
          else if (id) slugger.reserve(id)
          footnotes = level ? 0 : footnotes + Number(tree.isFootnoteMark(node))
        }
      }

      function read(
        node: TreeNode,
        siblings: TreeNode[],
        level: number,
        id = '',
      ): FoundHeading<TreeNode, TreeNode> {
        const { children = [] } = node
        const markdown = sourceOf(node, page)
        const suffix = readHeadingSuffix(
          markdown ?? written(children.at(-1) ?? node).trimEnd(),
          options.idSyntax,
          slugger.reader,
        )
        const left = suffix && cutSuffix(children, 'value', suffix, written)
        const parts = partsOf(children)
        const text = wordsOf(parts)
        return {
          heading: { id, level, text, node, children },
          suffix: left,
          parts,
          source: (suffix ? markdown?.slice(0, -suffix.source.length).trimEnd() : markdown) ?? text,
          decode,
          footnotes,
          set: (attributes) => toProperties(attributes, tree.propertiesOf(node)),
          hasLink: children.some(tree.holdsLink),
          // Each heading gets its own copy of the nodes in the options.
          link: (attributes, title, content) =>
            tree.element(
              'a',
              toProperties(attributes),
              toNodes(title),
              JSON.parse(JSON.stringify(content)).map(toNode),
            ),
          setChildren(pieces) {
            node.children = toNodes(pieces)
          },
          placeOutside(link: TreeNode, isBefore, group) {
            const both = isBefore ? [link, node] : [node, link]
            const nodes = group
              ? [tree.element(group.tag ?? 'div', toProperties(group.attributes), both)]
              : both
            siblings.splice(siblings.indexOf(node), 1, ...nodes)
          },
        }
      }

      walk([root])
      for (const heading of identify(found, slugger, options, file, data)) options.callback(heading, file)
    }
  }
}
