import { createSlugger, type HeadingReader, type Style } from '#slug'
import { textIn } from '../shared/fields.js'
import { PythonValue } from './config.js'

/** The functions of PyMdown from before its `slugify` took arguments, as those arguments. */
const OLDER: Record<string, Record<string, unknown>> = {
  uslugify: { case: 'lower' },
  uslugify_encoded: { case: 'lower', percent_encode: true },
  uslugify_cased: {},
  uslugify_cased_encoded: { percent_encode: true },
  gfm: { case: 'lower-ascii' },
  gfm_encoded: { case: 'lower-ascii', percent_encode: true },
}

/** The style of a `slugify` setting, unless that is a function of the site's own. */
export function styleOf(slugify: unknown, separator = '-'): Style | undefined {
  const named = <Name extends 'python-markdown' | 'python-markdown-unicode' | 'pymdownx'>(name: Name) =>
    (separator === '-' ? name : { name, separator }) as Style
  if (slugify === undefined || slugify === null) return named('python-markdown')
  if (!(slugify instanceof PythonValue)) return undefined
  if (slugify.name === 'markdown.extensions.toc.slugify') return named('python-markdown')
  if (slugify.name === 'markdown.extensions.toc.slugify_unicode') return named('python-markdown-unicode')
  const name = /^pymdownx\.slugs\.(\w+)$/.exec(slugify.name)?.[1] ?? ''
  const settings = name === 'slugify' ? { ...(slugify.fields.kwds as object) } : OLDER[name]
  if (!settings) return undefined
  const { percent_encode: encodes, normalize = 'NFC' } = settings as Record<string, unknown>
  const letterCase = textIn(settings, 'case')
  if (letterCase === 'lower' && !encodes && normalize === 'NFC') return named('pymdownx')
  const form = ['NFD', 'NFKC', 'NFKD'].find((each) => each === normalize) ?? 'NFC'
  const { read, attributes } = createSlugger({ style: 'pymdownx' }).reader as HeadingReader
  return {
    read,
    ...(attributes && { attributes }),
    slug(text) {
      const words = inCase(text.normalize(form).trim(), letterCase).replace(/[^\p{L}\p{N}_ -]/gu, '')
      const slug = words.replaceAll(' ', () => separator)
      return encodes ? encodeURIComponent(slug) : slug
    },
    dedupe: (id, count) => `${id}_${count}`,
  }
}

/** The id that a style makes of some words. */
export function slugOf(style: Style, text: string): string {
  return createSlugger({ style }).slug(text)
}

function inCase(text: string, letterCase: string | undefined): string {
  if (letterCase === 'lower') return text.toLowerCase()
  if (letterCase === 'fold') return text.toUpperCase().toLowerCase()
  return letterCase === 'lower-ascii' ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text
}
