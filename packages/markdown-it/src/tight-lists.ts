// A tight list's paragraphs have no tags, and that holds for those that our markup gives too.
import type { StateBlock, Token } from 'markdown-it'
import { closeOf } from './tokens.js'

/**
 * Pushes an empty paragraph into a directive that has no Markdown body, at that directive's level.
 * markdown-it says whether a list is tight only by hiding such paragraphs, once it has read all the items.
 */
export function pushProbe(state: StateBlock): void {
  const level = state.level - 1
  state.push('paragraph_open', 'p', 1).level = level
  Object.assign(state.push('inline', '', 0), { children: [] })
  state.push('paragraph_close', 'p', -1).level = level
}

/** Hides the tags of the outermost paragraphs among some tokens, but for those that have attributes. */
export function hideParagraphs(tokens: Token[]): void {
  for (let start = 0, end = 0; start < tokens.length; start = end + 1) {
    end = closeOf(tokens, start)
    if (tokens[start]?.type !== 'paragraph_open' || tokens[start]?.attrs) continue
    for (const index of [start, end]) (tokens[index] as Token).hidden = true
  }
}
