import type { Host, HostContent, Source } from '#core'
import { BlockInput } from './block-input.js'
import { InlineTokens } from './content/inline.js'
import { expandInline } from './expand.js'
import { InlineInput } from './inline-input.js'
import type { Run } from './run.js'
import { createToken } from './write.js'

/** What the core asks of markdown-it, but for what only roles and directives ask. */
export class TokenHost implements Omit<Host, 'readBlocks' | 'frontMatter'> {
  constructor(protected readonly run: Run) {}

  parseInline(markdown: string, source: Source): HostContent {
    const token = createToken(this.run, 'inline', normalize(markdown))
    token.children = []
    expandInline(this.run, new InlineInput(new BlockInput(token.content, source), token, 0))
    return new InlineTokens(this.run, token.children, token.content)
  }

  plainText(text: string): HostContent {
    return new InlineTokens(this.run, [createToken(this.run, 'text_special', text)])
  }

  linkDefinition(name: string): string | undefined {
    const { md, env } = this.run
    return env.references?.[md.utils.normalizeReference(name)]?.href
  }

  decodeEntities(text: string): string {
    return text.includes('&') ? this.run.md.utils.unescapeAll(text.replaceAll('\\', '\\\\')) : text
  }
}

/** What markdown-it does to a page before it parses it. */
export function normalize(text: string): string {
  return text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD')
}
