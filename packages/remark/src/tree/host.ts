import { decodeString } from 'micromark-util-decode-string'
import { type Draft, type Host, type HostContent, knowsRole, type Source } from '#core'
import { type TreeNode, text, visit } from '../nodes.js'
import type { Extensions } from '../read/extensions.js'
import { parseBlocks, parseInline } from '../read/parse.js'
import { Reading } from '../read/reading.js'
import { Nodes } from './content.js'
import { expandBlocks, expandNodes } from './expand.js'
import type { Run } from './run.js'
import { Sheet } from './sheet.js'
import { survey } from './survey.js'

/** Text in which no syntax that we know of can find anything. */
const PLAIN_WORDS = /^(?:[\p{L}\p{N} ,'"?()-]|\.(?!\p{L}))*$/u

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
    const reading = new Reading(markdown, run.page.syntax)
    reading.takesUnknownRoles = true
    const sheet = new Sheet(parseBlocks(reading, this.others, definitions.labels), source)
    definitions.mayBeLate = true
    let top: number | undefined
    visit(sheet.root, ({ type, depth = 1 }) => {
      if (type === 'heading') top = Math.min(top ?? depth, depth)
    })
    return {
      uses: survey(run, sheet),
      topLevel: top,
      finish: () => expandBlocks(run, sheet, sheet.root.children ?? []),
    }
  }

  parseInline(markdown: string, source: Source): HostContent {
    const { run } = this
    const { page } = run
    if (PLAIN_WORDS.test(markdown)) return this.plainText(markdown)
    const reading = new Reading(markdown, page.syntax, (call) => knowsRole(page, call))
    const sheet = new Sheet(this.inlineTree(reading), source)
    survey(run, sheet)
    return new Nodes(run, expandNodes(run, sheet, sheet.root.children ?? []), true)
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
    return this.inlineTree(new Reading(markdown, this.run.page.syntax)).children ?? []
  }

  private inlineTree(reading: Reading): TreeNode {
    try {
      return parseInline(reading, this.others, this.run.definitions.labels)
    } catch (error) {
      // MDX refuses a brace or bracket that starts no JavaScript, as in `{{ page.title }}`.
      if (error instanceof Error && 'ruleId' in error) return { type: 'root', children: [text(reading.text)] }
      throw error
    }
  }
}
