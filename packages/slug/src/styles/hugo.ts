import { splitAttributes } from '../reader.js'
import { numberWithHyphen, type Rule } from '../rule.js'
import { lowerEach } from './github.js'

/** Hugo's default `autoHeadingIDType`. */
export const hugo: Rule = {
  // Hugo takes the Markdown, and of an underlined heading only the last line.
  read: ({ source }) => source.slice(source.lastIndexOf('\n') + 1),
  attributes: (inside) => splitAttributes(inside.replace(/,(?=\s|$)/g, ''), () => undefined),
  slug: (text) =>
    lowerEach(text.trim())
      .replace(/[^\p{L}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-') || 'heading',
  number: numberWithHyphen,
}
