import type { Token } from 'markdown-it'

/** The type of the tokens around a directive's body, until it has run. */
export const DIRECTIVE_OPEN = 'markmoor_directive_open'
/** See `DIRECTIVE_OPEN`. */
export const DIRECTIVE_CLOSE = 'markmoor_directive_close'

/** A copy of a token that shares nothing that we change. */
export function copyToken(token: Token): Token {
  // Made as the parser makes its own, since code that meets tokens of many shapes is slow.
  return copyInto(new (token.constructor as typeof Token)('', '', 0), token)
}

/** Makes `copy` such a copy of `token`. */
export function copyInto(copy: Token, token: Token): Token {
  Object.assign(copy, token)
  copy.attrs &&= copy.attrs.map(([name, value]) => [name, value])
  copy.children &&= copy.children.map(copyToken)
  return copy
}

/** Whether a token is plain text. */
export function isText({ type }: Token): boolean {
  return type === 'text' || type === 'text_special'
}

/** The value of an attribute. */
export function attributeOf(token: Token, name: string): string | undefined {
  return token.attrs ? token.attrGet(name)?.toString() : undefined
}

/** Takes an attribute away. */
export function removeAttribute(token: Token, name: string): void {
  token.attrs &&= token.attrs.filter(([each]) => each !== name)
}

/** Gives tokens the levels that follow from their nesting. Plugins match pairs by level. */
export function setLevels(tokens: readonly Token[]): void {
  let level = 0
  for (const token of tokens) {
    if (token.nesting < 0) level--
    token.level = level
    if (token.nesting > 0) level++
  }
}

/** The index of the token that closes the one at `start`, or `start` if it opens nothing. */
export function closeOf(tokens: readonly Token[], start: number): number {
  let index = start
  for (let depth = tokens[start]?.nesting ?? 0; depth > 0 && index < tokens.length - 1; ) {
    depth += (tokens[++index] as Token).nesting
  }
  return index
}
