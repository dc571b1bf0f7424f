import type { Token } from 'markdown-it'
import type { Block, Content, HostContent, TextPart } from '#core'
import { closeOf, copyToken } from '../tokens.js'
import { InlineTokens } from './inline.js'
import { Tokens } from './tokens.js'

const BLOCK_KINDS: Record<string, Block['kind']> = {
  paragraph_open: 'paragraph',
  bullet_list_open: 'list',
  ordered_list_open: 'list',
  list_item_open: 'item',
  table_open: 'table',
}

/** Block tokens. */
export class BlockTokens extends Tokens {
  readonly isInline = false

  inline(): InlineTokens {
    const { run } = this
    const lines = this.tokens.flatMap(({ children, type, content }) => {
      if (children || !content) return children ? [children] : []
      const isHtml = type === 'html_block'
      return [
        [
          Object.assign(new run.Token(isHtml ? 'html_inline' : 'code_inline', 'code', 0), {
            content: content.trimEnd(),
          }),
        ],
      ]
    })
    const joined = lines.flatMap((line, index) =>
      index === 0 ? line : [new run.Token('softbreak', 'br', 0), ...line],
    )
    return new InlineTokens(run, joined.map(copyToken))
  }

  blocks(): Block[] {
    const { run, tokens } = this
    const blocks: Block[] = []
    for (let start = 0, end = 0; start < tokens.length; start = end + 1) {
      end = closeOf(tokens, start)
      const kind = BLOCK_KINDS[(tokens[start] as Token).type] ?? 'other'
      const within = tokens.slice(start + 1, end)
      const inner =
        kind === 'paragraph'
          ? new InlineTokens(run, within[0]?.children ?? [], within[0]?.content)
          : new BlockTokens(run, kind === 'item' ? showParagraphs(within) : within)
      blocks.push({ kind, whole: new BlockTokens(run, tokens.slice(start, end + 1)), inner })
    }
    return blocks
  }

  parts(): TextPart[] {
    return this.inline().parts()
  }

  asTitle(): HostContent {
    return this.inline().asTitle()
  }

  withoutStart(length: number): Content {
    return this.inline().withoutStart(length)
  }

  titleHtml(): string {
    return this.inline().titleHtml()
  }

  hasLink(): boolean {
    return this.inline().hasLink()
  }
}

/** A tight list hides its paragraphs' tags. Out of their item, they need them again. */
function showParagraphs(tokens: Token[]): Token[] {
  const shown = [...tokens]
  for (let start = 0, end = 0; start < tokens.length; start = end + 1) {
    end = closeOf(tokens, start)
    if (tokens[start]?.type !== 'paragraph_open') continue
    for (const index of [start, end])
      shown[index] = Object.assign(copyToken(tokens[index] as Token), { hidden: false })
  }
  return shown
}
