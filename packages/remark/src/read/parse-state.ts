import { type RoleCall, ScanBudget, type Syntax } from '#core'
import type { TreeNode, TreePoint } from '../nodes.js'

/** Inline markup that was left to the host, since it names nothing known. */
export interface UnknownRole {
  call: RoleCall
  point: TreePoint
}

/** The state of the parse that gave each tree. */
export const parseStates: WeakMap<TreeNode, ParseState> = new WeakMap()

/** The state of one parse, which our micromark constructs share. */
export class ParseState {
  /** The text, in which micromark's offsets count. */
  readonly text: string
  readonly scans: ScanBudget = new ScanBudget()
  /** The markup with unknown names, by its offset. */
  readonly unknown: Map<number, UnknownRole> = new Map()
  /** How many directives hold the block that is being read. */
  depth = 0
  /** Whether roles may yet be declared, so that an unknown name must be kept for the transformer to judge. */
  takesUnknownRoles = false
  /** Whether `\{#id}` is an id: the author or Docusaurus has put the backslash there to keep it from MDX. */
  hasEscapedIds = false

  /** `knows` is the page's own judgement, for a text that is parsed after the define pass. */
  constructor(
    text: string,
    readonly syntax: Syntax,
    private readonly knows?: (call: RoleCall) => boolean,
  ) {
    this.text = text.replace(/^\uFEFF/, '')
  }

  /** Whether inline markup becomes a node of ours. */
  takes(call: RoleCall): boolean {
    return this.knows?.(call) ?? (this.takesUnknownRoles || this.syntax.role(call.name) !== undefined)
  }
}
