import type { StateCore } from 'markdown-it'
import { type Content, type Draft, type Host, rebaseUrl, type Source } from '#core'
import { BlockInput } from '../block-input.js'
import { InlineTokens } from '../content/inline.js'
import { expandBlocks } from '../expand.js'
import { normalize, TokenHost } from '../host.js'
import { frontMatterOf } from '../page-data.js'
import type { Run } from '../run.js'
import { createToken } from '../write.js'
import { BlockTokens } from './block-tokens.js'
import { parseFurtherText } from './further-text.js'

/** All that the core asks of markdown-it. */
export class MarkupHost extends TokenHost implements Host {
  /** The files that have been read, each as the `includes` that its texts share. */
  readonly #files = new Set<Source['includes']>()
  readonly #startRule: (state: StateCore) => void

  /** `startRule` is the core rule that has started the run. Those before it work on a file's source. */
  constructor(run: Run, startRule: (state: StateCore) => void) {
    super(run)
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
      uses: input.uses,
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
}
