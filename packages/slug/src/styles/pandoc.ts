import { asIs, byParts, splitAttributes, words } from '../reader.js'
import { numberWithHyphen, type Rule } from '../rule.js'
import { lowerEach } from './github.js'

/** The `auto_identifiers` extension. Haskell's white space is Zs and the ASCII controls from tab to return. */
export const pandoc: Rule = {
  read: byParts({
    ...words,
    image: asIs,
    footnote: ({ value }) => `[^${value}]`,
    html: ({ value }) => (value.startsWith('<br') ? ' ' : ''),
  }),
  attributes: (inside) =>
    inside.startsWith(':')
      ? undefined
      : splitAttributes(inside, (word) => (word === '-' ? ['class', 'unnumbered'] : undefined)),
  slug: (text) =>
    lowerEach(text)
      .replace(/[^\p{L}\p{N}\p{Zs}\t-\r_.-]/gu, '')
      .replace(/^\P{L}+/u, '')
      .trimEnd()
      .replace(/\s+/g, '-') || 'section',
  number: numberWithHyphen,
}
