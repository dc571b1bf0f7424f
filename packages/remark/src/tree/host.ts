import { decodeString } from 'micromark-util-decode-string'
import { type Draft, define, type Host, type HostContent, knowsRole, type Source } from '#core'
import { type TreeNode, text, visit } from '../nodes.js'
import type { Extensions } from '../read/extensions.js'
import { parseBlocks, parseInline } from '../read/parse.js'
import { ParseState } from '../read/parse-state.js'
import { Nodes } from './content.js'
import { expandBlocks, expandNodes } from './expand.js'
import { ParsedTree } from './parsed-tree.js'
import type { Run } from './run.js'
import { survey } from './survey.js'

/** What the core asks of remark. */
export class TreeHost implements Host {
  constructor(
    private readonly run: Run,
    private readonly others: Extensions,
    readonly frontMatter: () => unknown,
  ) {}

  readBlocks(markdown: string, source: Source): Draft {
    const { run } = this
    const { definitions } = run
    const parseState = new ParseState(markdown, run.page.syntax)
    parseState.takesUnknownRoles = true
    const parsed = new ParsedTree(parseBlocks(parseState, this.others, definitions.labels), source)
    definitions.mayBeLate = true
    let top: number | undefined
    visit(parsed.root, ({ type, depth = 1 }) => {
      if (type === 'heading') top = Math.min(top ?? depth, depth)
    })
    const uses = survey(run, parsed)
    return {
      topLevel: top,
      define: () => define(run.page, uses),
      finish: () => expandBlocks(run, parsed, parsed.root.children ?? []),
    }
  }

  parseInline(markdown: string, source: Source): HostContent {
    const { run } = this
    const { page } = run
    // Text in which no syntax that we know of can find anything.
    const plainWords = /^(?:[\p{L}\p{N} ,'"?()-]|\.(?!\p{L}))*$/u
    if (plainWords.test(markdown)) return this.plainText(markdown)
    const parseState = new ParseState(markdown, page.syntax, (call) => knowsRole(page, call))
    const parsed = new ParsedTree(this.#inlineTree(parseState), source)
    survey(run, parsed)
    return new Nodes(run, expandNodes(run, parsed, parsed.root.children ?? []), true)
  }

  plainText(value: string): HostContent {
    return new Nodes(this.run, value ? [text(value)] : [], true)
  }

  linkDefinition(name: string): string | undefined {
    return this.run.definitions.find(name)?.url
  }

  decodeEntities(value: string): string {
    return value.includes('&') ? decodeString(value.replaceAll('\\', '\\\\')) : value
  }

  /** The nodes of some Markdown within a line, in which nothing has run. */
  readInline(markdown: string): TreeNode[] {
    return this.#inlineTree(new ParseState(markdown, this.run.page.syntax)).children ?? []
  }

  #inlineTree(parseState: ParseState): TreeNode {
    try {
      return parseInline(parseState, this.others, this.run.definitions.labels)
    } catch (error) {
      // MDX refuses a brace or bracket that starts no JavaScript, as in `{{ page.title }}`.
      if (error instanceof Error && 'ruleId' in error)
        return { type: 'root', children: [text(parseState.text)] }
      throw error
    }
  }
}
