import type { StateCore } from 'markdown-it'
import { type Content, type Draft, define, type Host, type HostContent, rebaseUrl, type Source } from '#core'
import { BlockInput } from './block-input.js'
import { BlockTokens } from './content/blocks.js'
import { InlineTokens } from './content/inline.js'
import { expandBlocks, expandInline } from './expand.js'
import { parseFurtherText } from './further-text.js'
import { InlineInput } from './inline-input.js'
import { frontMatterOf } from './page-data.js'
import type { Run } from './run.js'
import { createToken } from './write.js'

/** What the core asks of markdown-it. */
export class TokenHost implements Host {
  /** The files that have been read, each as the `includes` that its texts share. */
  readonly #files = new Set<Source['includes']>()
  readonly #startRule: (state: StateCore) => void

  /** `startRule` is the core rule that has started the run. Those before it work on a file's source. */
  constructor(
    private readonly run: Run,
    startRule: (state: StateCore) => void,
  ) {
    this.#startRule = startRule
  }

  readBlocks(markdown: string, source: Source): Draft {
    const { run } = this
    const { md, env } = run
    const text = normalize(markdown)
    const [outer, input] = [run.input, new BlockInput(text, source)]
    const definedBefore = new Set(source.linkFolder ? Object.keys(env.references ?? {}) : [])
    // A directive makes its Markdown of a file that the rules for source have seen already.
    const isNewFile = source.includes.length > 1 && !this.#files.has(source.includes)
    this.#files.add(source.includes)
    run.input = input
    const tokens = parseFurtherText(run, text, isNewFile ? undefined : this.#startRule)
    run.input = outer
    for (const [name, definition] of source.linkFolder ? Object.entries(env.references ?? {}) : []) {
      if (!definedBefore.has(name))
        definition.href = md.normalizeLink(rebaseUrl(definition.href, source.linkFolder))
    }
    const top = tokens.reduce(
      (least, { type, tag }) => (type === 'heading_open' ? Math.min(least, Number(tag[1])) : least),
      7,
    )
    return {
      define: () => define(run.page, input.uses),
      topLevel: top < 7 ? top : undefined,
      finish: () => new BlockTokens(run, expandBlocks(run, input, tokens)),
    }
  }

  frontMatter(): unknown {
    return frontMatterOf(this.run.env)
  }

  math(tex: string, display: boolean): Content | undefined {
    const { run } = this
    const type = display ? 'math_block' : 'math_inline'
    if (!run.md.renderer.rules[type]) return undefined
    const token = Object.assign(createToken(run, type, tex), {
      tag: 'math',
      markup: display ? '$$' : '$',
      block: display,
    })
    return display ? new BlockTokens(run, [token]) : new InlineTokens(run, [token])
  }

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
function normalize(text: string): string {
  return text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD')
}
