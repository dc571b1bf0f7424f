import type { Env, MarkdownIt, StateCore, Token } from 'markdown-it'
import { type Host, Page, type Place, type Setup } from '#core'
import { BlockInput } from './block-input.js'
import type { InlineInput } from './inline-input.js'
import { setLevels } from './tokens.js'

/** The runs that are under way, the outermost first. A plugin may start a parse in the middle of a page. */
export const runs: Run[] = []

/** The run of the page that is being parsed with this env. */
export function runOf(env: Env): Run | undefined {
  // The rules ask at each line and each special character, so this calls nothing.
  for (let index = runs.length - 1; index >= 0; index--)
    if ((runs[index] as Run).env === env) return runs[index]
  return undefined
}

/** The state of one call of `md.parse`. */
export class Run {
  readonly md: MarkdownIt
  readonly env: Env
  readonly Token: typeof Token
  readonly page: Page
  /** The text whose blocks are being read. */
  input: BlockInput
  /** The text within a line that is being read. */
  inlineInput: InlineInput | undefined = undefined
  /** The lines of the page's directive that is running. Tokens from another text get them as their `map`. */
  directiveLines: Token['map'] = null
  /** What waits until other plugins have had their turn with the tokens, such as messages on unknown markup. */
  readonly beforeResults: (() => void)[] = []
  /** The pipeline's own `inline` rule, and a state in which to give it one token. The expand pass sets this. */
  inlineRule: { parse(state: StateCore): void; single: StateCore } | undefined = undefined
  /** Where each footnote is written, by its label. The footnote plugin drops those that nothing uses. */
  readonly footnotes: Map<string, Place> = new Map()
  private readonly replacements = new Map<Token, Token[]>()

  constructor(state: StateCore, setup: Setup, path: string | undefined, createHost: (run: Run) => Host) {
    this.md = state.md
    this.env = state.env
    this.Token = state.Token
    this.page = new Page(setup, createHost(this), path, state.src)
    this.input = new BlockInput(state.src, this.page.source)
  }

  /**
   * Fills in the children of an `inline` token. It is a method, since V8 takes a function that is assigned to a property
   * for a long-lived one, which would keep each page in memory long after its render.
   */
  parseChildren(token: Token): void {
    const { inlineRule, md, env } = this
    if (inlineRule) {
      inlineRule.single.tokens[0] = token
      inlineRule.parse(inlineRule.single)
    } else md.inline.parse(token.content, md, env, token.children ?? [])
  }

  /** Notes that some tokens stand in for one, which may be among them. Splicing each at once would be quadratic. */
  replace(token: Token, tokens: Token[]): void {
    this.replacements.set(token, tokens)
  }

  /** Some tokens as they will be once the replacements are made. */
  replaced(tokens: Token[]): Token[] {
    const { replacements } = this
    if (replacements.size === 0 || !tokens.some((token) => replacements.has(token))) return tokens
    return tokens.flatMap((token) => replacements.get(token) ?? token)
  }

  /** Makes the replacements in a page's tokens. */
  applyReplacements(tokens: Token[]): void {
    if (this.replacements.size === 0) return
    overwrite(tokens, this.replaced(tokens))
    for (const { children } of tokens) if (children) overwrite(children, this.replaced(children))
  }
}

/** Changes an array of tokens in place, since other plugins may hold it. */
export function overwrite(tokens: Token[], others: readonly Token[]): void {
  if (tokens === others) return
  for (let index = 0; index < others.length; index++) tokens[index] = others[index] as Token
  tokens.length = others.length
  setLevels(tokens)
}
