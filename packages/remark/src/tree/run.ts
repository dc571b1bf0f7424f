import type { RootContent } from 'hast'
import {
  type DirectiveUse,
  type Element,
  type Host,
  type HostContent,
  type Label,
  Page,
  type Pending,
  type Place,
  type Setup,
} from '#core'
import type { TreeNode } from '../nodes.js'
import { Definitions } from './definitions.js'

/** The parsers that only some plugins need. */
export interface Parsers {
  parseHtml?(html: string): RootContent[]
  parseYaml?(text: string): unknown
}

/** A host that can also parse Markdown within a line and run none of it. */
export interface InlineHost extends Host {
  readInline(markdown: string): TreeNode[]
}

/** What the adapter knows of a node. It is kept beside the tree, which other plugins print and copy. */
export interface NodeNote {
  readonly place: Place
  readonly element?: Element
  /** Whether the node is an element among blocks. */
  readonly isBlock?: boolean
  /** Whether the node is text that a role or directive gave as a string. */
  readonly isLiteral?: true
  readonly pending?: Pending
  readonly label?: Label
  /** The HTML from which the node was parsed. */
  readonly html?: string
  /** The words that `html` shows. */
  readonly text?: string | undefined
  /** A heading's Markdown. */
  readonly markdown?: string | undefined
  /** A heading's title as its author wrote it, where another plugin has changed it. */
  readonly plainTitle?: HostContent | undefined
}

/** The state of one run of the transformer. */
export class Run {
  readonly page: Page
  readonly host: InlineHost
  readonly notes: Map<TreeNode, NodeNote> = new Map()
  readonly uses: Map<TreeNode, DirectiveUse> = new Map()
  readonly definitions: Definitions = new Definitions()
  /** Whether the tree has nodes of ours. */
  hasWritten = false
  /** Whether an address, a heading's level or raw HTML is no longer as its author wrote it. */
  hasEdited = false
  /** How many links hold the node that is being expanded. */
  linkDepth = 0

  constructor(
    setup: Setup,
    path: string | undefined,
    text: string,
    readonly parsers: Parsers,
    createHost: (run: Run) => InlineHost,
  ) {
    this.host = createHost(this)
    this.page = new Page(setup, this.host, path, text)
  }

  /** Keeps a note on a node, and returns the node. */
  note(node: TreeNode, note: NodeNote): TreeNode {
    this.notes.set(node, note)
    return node
  }

  /** A copy of a node that shares nothing that we change, and has its note. */
  copy(node: TreeNode): TreeNode {
    const copy = { ...node }
    const note = this.notes.get(node)
    if (node.children) copy.children = node.children.map((child) => this.copy(child))
    if (node.data) copy.data = { ...node.data }
    if (copy.data?.hProperties) copy.data.hProperties = { ...copy.data.hProperties }
    return note ? this.note(copy, note) : copy
  }
}
