import type { Tunable } from '../rule.js'
import { trimSpaces } from './python.js'
import { type SeparatorKnob, tocStyle } from './python-markdown.js'

/** `pymdownx.slugs.slugify(case='lower')`, under Python-Markdown's `toc`. */
export const pymdownx: Tunable<SeparatorKnob> = tocStyle((separator) => (text) => {
  // Matching a tag that is never closed keeps the search linear.
  const untagged = text.normalize('NFC').replace(/<[^>]*>?/g, (tag) => (tag.endsWith('>') ? '' : tag))
  return trimSpaces(untagged)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', () => separator)
})
