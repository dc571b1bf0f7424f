import { asIs, byParts } from '../reader.js'
import { numberWithHyphen, type Rule } from '../rule.js'

/** markdown-it-anchor's default. Half a surrogate pair, on which that throws, counts as U+FFFD. */
export const markdownItAnchor: Rule = {
  read: byParts({ text: asIs, code: asIs }),
  slug: (text) =>
    encodeURIComponent(
      text
        .toLowerCase()
        .trim()
        .replace(/\p{Cs}/gu, '\ufffd')
        .split(/\s+/)
        .join('-'),
    ),
  number: numberWithHyphen,
  // The plugin keeps its ids as the keys of a plain object, where this one cannot be set.
  forgets: '__proto__',
}
