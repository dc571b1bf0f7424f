import type { Place, Source } from '#core'
import { titleIn } from '#ids'
import type { TreeNode, TreePoint } from '../nodes.js'
import { type ParseState, parseStates } from '../read/parse-state.js'
import { lineAt } from '../read/source-lines.js'
import { hasWordsOf } from './words.js'

const TOP: TreePoint = { line: 1, column: 1 }

/** A tree with the text from which it was parsed: a page, an included file or a role's words. */
export class ParsedTree {
  /** The state of the tree's parse. It is absent if our syntax had no part in that. */
  readonly parseState: ParseState | undefined
  /** Whether any paragraph can look like a directive. */
  readonly hasDoubleColon: boolean
  readonly #text: string

  constructor(
    readonly root: TreeNode,
    readonly source: Source,
    text = '',
  ) {
    this.parseState = parseStates.get(root)
    this.#text = this.parseState?.text ?? text.replace(/^\uFEFF/, '')
    this.hasDoubleColon = this.#text.includes('::')
  }

  /** Where a node starts. */
  placeOf(node: TreeNode): Place {
    return this.placeAt(node.position?.start ?? TOP)
  }

  /** A point as a place. */
  placeAt({ line, column }: TreePoint): Place {
    return { source: this.source, point: () => ({ line, column }) }
  }

  /** The point in the line below another's that follows the quote markers and indent. */
  lineBelow({ line, offset = 0 }: TreePoint): TreePoint {
    const [, start] = lineAt(this.#text, offset)
    const indent = lineAt(this.#text, start)[0].search(/[^ \t>]|$/)
    return { line: line + 1, column: indent + 1, offset: start + indent }
  }

  /** The text at the positions of some nodes, without the quote markers and indents of its further lines. */
  textAt(nodes: readonly TreeNode[]): string | undefined {
    const [start, end] = [nodes[0]?.position?.start.offset, nodes.at(-1)?.position?.end.offset]
    if (start === undefined || end === undefined || end > this.#text.length) return undefined
    return this.#text.slice(start, end).replace(/(?:\r\n?|\n)[ \t>]*/g, '\n')
  }

  /** The Markdown of some nodes, unless they have words that the text at their positions lacks. */
  sourceOf(nodes: readonly TreeNode[]): string | undefined {
    const text = this.textAt(nodes)
    return text !== undefined && hasWordsOf(text, nodes) ? text : undefined
  }

  /** The title that is written at a heading's position. */
  titleAt(heading: TreeNode): string | undefined {
    const source = this.textAt([heading])
    const title = source === undefined ? undefined : titleIn(source)
    const suffix = heading.data?.markmoor?.suffix?.source
    return suffix && title?.endsWith(suffix) ? title.slice(0, -suffix.length).trimEnd() : title
  }
}
