import { readWords, splitAttributes } from '../reader.js'
import { numberByCountingUp, type Rule, type Tunable } from '../rule.js'
import { collapseSpaces, lowerWords, toAscii } from './python.js'

/** The setting of Python-Markdown's `toc` extension. */
export interface SeparatorKnob {
  /** What stands between words. Default: `'-'`. */
  separator?: string
}

const toc: Omit<Rule, 'slug'> = {
  read: (heading) => collapseSpaces(readWords(heading)),
  // The `attr_list` extension takes whatever the braces hold.
  attributes(inside, isApart) {
    const list = inside.replace(/^:/, '').trim()
    return isApart && list ? splitAttributes(list, (word) => [word, word]) : undefined
  },
  number: numberByCountingUp('_'),
  numbersEmpty: () => true,
}

/** The `toc` extension with a `slugify` function. */
export const tocStyle = (slugify: (separator: string) => Rule['slug']): Tunable<SeparatorKnob> => ({
  knobs: { separator: '-' },
  rule: ({ separator }) => ({ ...toc, slug: slugify(separator) }),
})

function slugify(separator: string, unicode: boolean): Rule['slug'] {
  const gaps = new RegExp(`[ ${separator.replace(/[\\\]^[-]/g, '\\$&')}]+`, 'gu')
  return (text) => lowerWords(unicode ? text : toAscii(text)).replace(gaps, () => separator)
}

/** The `toc` extension's own `slugify`. */
export const pythonMarkdown: Tunable<SeparatorKnob> = tocStyle((separator) => slugify(separator, false))

/** The `toc` extension's `slugify_unicode`. */
export const pythonMarkdownUnicode: Tunable<SeparatorKnob> = tocStyle((separator) => slugify(separator, true))
