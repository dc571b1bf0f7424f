import type { Token } from './read/tokens.js'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Escapes text for HTML content and double-quoted attributes. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] as string)
}

/**
 * Hides a token of a permalink from the plugins that build a table of contents. They take a heading's `text`
 * tokens, and know markdown-it-anchor's mark.
 */
export function markAsSymbol<Marked extends Token>(token: Marked): Marked {
  if (token.type.startsWith('text'))
    Object.assign(token, { type: 'html_inline', content: escapeHtml(token.content) })
  token.meta = { isPermalinkSymbol: true }
  return token
}
