import { defineRole, h, type Role } from '#core'
import { wordsOf } from './text.js'

const TWO_WORDS = /(?:(?:caps|num|scroll)\s+lock|page\s+(?:up|down)|print\s+screen|sys\s+rq|back\s+space)\b/
  .source
// A key's first character may be a separator, as in `Ctrl++`.
const KEY_AND_SEPARATOR = new RegExp(`(${TWO_WORDS}|\\S[^-+^\\s]*)(\\s*[-+^]\\s*(?=\\S)|\\s*)`, 'giu')

/** A key, or several between `+`, `-`, `^` or spaces, each in its own `kbd`. */
export const kbd: Role = defineRole({
  content: 'verbatim',
  run(input) {
    const words = wordsOf(input).trim()
    const keys = [...words.matchAll(KEY_AND_SEPARATOR)]
    if (keys.length < 2) return h('kbd', {}, words)
    return h(
      'kbd',
      { class: 'compound' },
      keys.map(([, key, separator]) => [h('kbd', {}, key), separator]),
    )
  },
})
