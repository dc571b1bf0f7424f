// Which parts of a page's text only show markup, and which are the bodies of directives.
import { frontMatterLength } from '#core'
import { linesOf } from '../edits/changes.js'

/** What a character stands in. `verbatim` is a code span or a comment, and `fenced` a block of code. */
export type Region = (typeof REGIONS)[number]

const REGIONS = ['text', 'front-matter', 'directive', 'fenced', 'verbatim'] as const
const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?=[^`]*$)|~{3,}|:{3,})\s*(.*)/
const CODE_DIRECTIVE = /^\{?(?:code|code-block|code-cell|sourcecode|math|mermaid|graphviz)\b/
const OPTION = /^[\s>]*:[\w-]+:/
/** A line that no code span reaches from the line above. */
const BLOCK_START = /^[\s>]*(?:$|[-*+]\s|\d+[.)]\s|#{1,6}\s|\||`{3}|~{3}|:{3})/
const SPAN_OR_COMMENT = /\\.|`+|<!--|\{\/\*/g

/** Tells the region of any offset in a page. */
export class Regions {
  /** For each character, an index into `REGIONS`. */
  private readonly regions: Uint8Array

  /** In rST, what looks like a fence underlines a title. */
  constructor(
    private readonly text: string,
    private readonly hasFences = true,
  ) {
    this.regions = new Uint8Array(text.length)
    this.markSpans(this.markBlocks())
  }

  /** The region of the character at an offset. */
  at(offset: number): Region {
    return REGIONS[this.regions[offset] ?? 0] as Region
  }

  /** Returns the text with a NUL wherever a code span must end. */
  private markBlocks(): string {
    let prose = ''
    const frontMatterLines = frontMatterLength(this.text.replace(/\r\n?/g, '\n'))
    const open: { fence: string; region: Region; takesOptions: boolean }[] = []
    for (const [index, line] of linesOf(this.text).entries()) {
      const [, fence, info = ''] =
        (this.hasFences && index >= frontMatterLines && FENCE.exec(line.trimEnd())) || []
      const inner = open.at(-1)
      if (inner) inner.takesOptions &&= OPTION.test(line)
      let region = inner?.takesOptions ? 'directive' : (inner?.region ?? 'text')
      const closed = fence && !info ? open.findLastIndex((each) => fence.startsWith(each.fence)) : -1
      if (index < frontMatterLines) region = 'front-matter'
      else if (closed >= 0 && (closed === open.length - 1 || region !== 'fenced')) open.length = closed
      else if (fence && region !== 'fenced' && (fence[0] !== ':' || info.startsWith('{'))) {
        const isDirective = /^(?:\{[a-z][\w:-]*\}|mdx-code-block)/i.test(info)
        const isCode = !isDirective || CODE_DIRECTIVE.test(info)
        open.push({ fence, region: isCode ? 'fenced' : 'directive', takesOptions: isDirective })
      }
      const start = prose.length
      this.regions.fill(REGIONS.indexOf(region), start, start + line.length)
      const isProse = !fence && (region === 'text' || region === 'directive')
      const mark = BLOCK_START.test(line) && line[0] !== '`' ? '\0' : line.charAt(0)
      prose += isProse ? mark + line.slice(1) : '\0'.repeat(line.length)
    }
    return prose
  }

  private markSpans(prose: string): void {
    const opener = new RegExp(SPAN_OR_COMMENT)
    for (let match = opener.exec(prose); match; match = opener.exec(prose)) {
      const end = closerOf(prose, match[0], opener.lastIndex)
      if (end === undefined) continue
      this.regions.fill(REGIONS.indexOf('verbatim'), match.index, end)
      opener.lastIndex = end
    }
  }
}

/** Where the code span or comment that `opener` starts has ended. */
function closerOf(prose: string, opener: string, from: number): number | undefined {
  if (opener.startsWith('\\')) return undefined
  const closer = opener.startsWith('`')
    ? new RegExp(`\0|(?<!\`)${opener}(?!\`)`, 'g')
    : new RegExp(opener === '<!--' ? '-->' : '\\*/\\}', 'g')
  closer.lastIndex = from
  const found = closer.exec(prose)
  return found && found[0] !== '\0' ? closer.lastIndex : undefined
}
