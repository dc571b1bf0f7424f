import type { Token } from 'markdown-it'

/** The `inline` tokens of a page in which a role has run. Pass it to `state`. */
export const holdersOfRoles = (): Set<Token> => new Set()

/**
 * Smart punctuation looks at an `inline` token's `content` to see whether it has work there, and would miss the
 * words that a role has put in. This adds them, and returns the function that takes them out again.
 */
export function showWordsToTypographer(holders: Iterable<Token>): () => void {
  const originals = new Map<Token, string>()
  for (const holder of holders) {
    originals.set(holder, holder.content)
    for (const { content } of holder.children ?? []) holder.content += content
  }
  return () => {
    for (const [holder, content] of originals) holder.content = content
  }
}
