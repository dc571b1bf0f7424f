import type { Token } from 'markdown-it'
import { HostContent } from '#core'
import type { Run } from '../run.js'
import { copyToken } from '../tokens.js'

/** Tokens, as the features get them. */
export abstract class Tokens extends HostContent {
  private isPlaced = false

  constructor(
    protected readonly run: Run,
    protected readonly tokens: Token[],
  ) {
    super()
  }

  /** The tokens to put in the page: themselves the first time, and copies after that. */
  take(): Token[] {
    const tokens = this.isPlaced ? this.run.replaced(this.tokens).map(copyToken) : this.tokens
    this.isPlaced = true
    return tokens
  }

  /** The same tokens as they can stand within a line. */
  abstract inline(): Tokens
}
