import { numberWithHyphen, type Rule } from '../rule.js'
import { lowerEach } from './github.js'

/** The `auto_identifiers` extension. Haskell's white space is Zs and the ASCII controls from tab to return. */
export const pandoc: Rule = {
  slug: (text) =>
    lowerEach(text)
      .replace(/[^\p{L}\p{N}\p{Zs}\t-\r_.-]/gu, '')
      .replace(/^\P{L}+/u, '')
      .trimEnd()
      .replace(/\s+/g, '-') || 'section',
  number: numberWithHyphen,
}
