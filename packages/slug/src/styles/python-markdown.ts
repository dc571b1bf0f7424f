import { numberByCountingUp, type Rule } from '../rule.js'
import { lowerWords, toAscii } from './python.js'

const number = numberByCountingUp('_')

/** The `toc` extension's `slugify`, or its `slugify_unicode`. */
export function pythonMarkdown(separator: string, unicode: boolean): Rule {
  const gaps = new RegExp(`[ ${separator.replace(/[\\\]^[-]/g, '\\$&')}]+`, 'gu')
  return {
    slug: (text) => lowerWords(unicode ? text : toAscii(text)).replace(gaps, () => separator),
    number,
    numbersEmpty: () => true,
  }
}
