import { readSource } from '../reader.js'
import { numberWithHyphen, type Rule } from '../rule.js'

/** kramdown's `auto_ids`, with its own parser. */
export const kramdown: Rule = {
  read: readSource,
  slug: (text) =>
    text
      .trimEnd()
      .replace(/^[^a-z]+|[^a-z\d -]/gi, '')
      .replaceAll(' ', '-')
      .toLowerCase() || 'section',
  number: numberWithHyphen,
}
