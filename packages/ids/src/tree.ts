// What the remark and rehype plugins share: both walk a tree, and both write hast's properties.
import { checkOptions, DEFAULT_ID_SYNTAX } from './options.js'
import { type FoundHeading, identify, type PageData, pageSlugger } from './page.js'
import { cutSuffix } from './read/cut-suffix.js'
import { holdsLink, isFootnoteMark, partsOfNodes, type TreeNode, titleIn } from './read/nodes.js'
import { wordsOf } from './read/parts.js'
import { readHeadingSuffix } from './read/suffix.js'
import type { Attributes, IdsOptions, Piece } from './types.js'

/** What is used of unified's file. */
export interface File {
  path?: string | undefined
  value?: unknown
  data: object
}

/** A unified plugin, for trees whose root is `Root`. */
export type TreePlugin<Options> = (
  options?: Readonly<Options> | null,
) => (tree: { type: string }, file: File) => undefined

/** How mdast and hast differ. */
export interface Tree {
  /** The level of a heading, and nothing for any other node. */
  levelOf(node: TreeNode): number | undefined
  /** The id that another plugin has given a node, and that no heading may take. */
  idOf(node: TreeNode): unknown
  /** The properties of the element that a node is or becomes. */
  propertiesOf(node: TreeNode): Record<string, unknown>
  element(tag: string, properties: Record<string, unknown>, children: TreeNode[]): TreeNode
  /** A link around a title, which may be empty, and some hast. */
  link(properties: Record<string, unknown>, title: TreeNode[], content: TreeNode[]): TreeNode
  /** A hast node, as it can stand in this tree. */
  embed(node: TreeNode): TreeNode
}

/** Attributes as hast names them. Names that are hast's already stay as they are. */
function setProperties(
  properties: Record<string, unknown>,
  attributes: Attributes = {},
): Record<string, unknown> {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue
    if (name === 'class' || name === 'className')
      properties.className = String([properties.className, value || '']).match(/[^\s,]+/g) ?? undefined
    else
      properties[
        name === 'tabindex'
          ? 'tabIndex'
          : name.replace(/(?<=^(?:aria|data).*)-([a-z])/g, (_, letter) => letter.toUpperCase())
      ] = value
  }
  return properties
}

/** A node's text as it was written, with the marks around a comment. */
function written({ type, value = '' }: TreeNode): string {
  if (type === 'comment') return `<!--${value}-->`
  return type === 'mdxTextExpression' ? `{${value}}` : type === 'inlineCode' ? '' : value
}

/** The Markdown of a heading's title, if the page has that at its position. A plugin may have changed or added it. */
function sourceOf({ position, children }: TreeNode, page: string): string | undefined {
  const title = position && titleIn(page.slice(position.start.offset, position.end.offset))
  const words = children?.flatMap(({ value }) => value?.match(/\w+/g) ?? [])
  return words?.every((word) => title?.includes(word)) ? title : undefined
}

/** Makes the plugin for one kind of tree. */
export function treePlugin(tree: Tree): TreePlugin<IdsOptions<never, never, never>> {
  return function ids(this: { parse(text: string): TreeNode }, given) {
    const options = (given ?? {}) as IdsOptions<TreeNode, TreeNode, File>
    checkOptions(options)
    const decode = (text: string) =>
      /^&.+;$/.test(text) ? (partsOfNodes([this.parse(text)])[0]?.value ?? text) : text

    return (root, file) => {
      const page = String(file).replace(/^\uFEFF/, '')
      const data = file.data as PageData
      const slugger = pageSlugger(options, data, page, file.path)
      const found: FoundHeading<TreeNode, TreeNode>[] = []
      /** What takes the place of each heading that has a link beside it, and the parents of those headings. */
      const replacements = new Map<TreeNode, TreeNode[]>()
      const parents = new Set<TreeNode>()
      let footnotes = 0

      function walk(parent: TreeNode): void {
        for (const node of parent.children ?? []) {
          if (node.type === 'text') continue
          walk(node)
          const [level, id] = [tree.levelOf(node), String(tree.idOf(node) ?? '')]
          if (level) found.push(read(node, parent, level, id))
          else if (id) slugger.reserve(id)
          footnotes = level ? 0 : footnotes + Number(isFootnoteMark(node))
        }
      }

      function read(
        node: TreeNode,
        parent: TreeNode,
        level: number,
        id: string,
      ): FoundHeading<TreeNode, TreeNode> {
        const { children = [] } = node
        const markdown = sourceOf(node, page)
        const suffix = readHeadingSuffix(
          markdown ?? children.map(written).join('').trimEnd(),
          options.idSyntax ?? DEFAULT_ID_SYNTAX,
          slugger.reader,
        )
        const left = suffix && cutSuffix(children, 'value', suffix, written)
        const parts = partsOfNodes(children)
        const text = wordsOf(parts)
        // Each heading gets its own copy of the nodes in the options.
        const toHast = (piece: Piece<TreeNode>): TreeNode =>
          typeof piece === 'string'
            ? { type: 'text', value: piece }
            : 'html' in piece
              ? { type: 'raw', value: piece.html }
              : JSON.parse(JSON.stringify(piece))
        const own = new Set<unknown>(children)
        const toNodes = (pieces: unknown[]) =>
          (pieces as TreeNode[]).map((piece) => (own.has(piece) ? piece : tree.embed(toHast(piece))))
        return {
          heading: { id, level, text, node, children },
          suffix: left,
          parts,
          source: (suffix ? markdown?.slice(0, -suffix.source.length).trimEnd() : markdown) ?? text,
          footnotes,
          set: (attributes) => setProperties(tree.propertiesOf(node), attributes),
          hasLink: () => children.some(holdsLink),
          link(attributes, title, content) {
            const link = tree.link(setProperties({}, attributes), toNodes(title), content.map(toHast))
            own.add(link)
            return link
          },
          setChildren(pieces) {
            node.children = toNodes(pieces)
          },
          placeOutside(link: TreeNode, isBefore, group) {
            const both = isBefore ? [link, node] : [node, link]
            replacements.set(
              node,
              group ? [tree.element(group.tag ?? 'div', setProperties({}, group.attributes), both)] : both,
            )
            parents.add(parent)
          },
        }
      }

      function write(): void {
        for (const parent of parents)
          parent.children = parent.children?.flatMap((node) => replacements.get(node) ?? node)
      }

      walk({ type: 'root', children: [root] })
      identify(found, slugger, options, { context: file, data, decode, write })
    }
  }
}
