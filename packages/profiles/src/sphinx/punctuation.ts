// Sphinx curls quotes and makes dashes, unless `smartquotes` is off.
import type { MarkdownIt } from 'markdown-it'
import { type Fields, textIn } from '../shared/fields.js'

/** The quotes of the languages that have others than English: double ones, and then single ones. */
const QUOTES: Record<string, string | string[]> = {
  cs: '„“‚‘',
  de: '„“‚‘',
  es: '«»“”',
  fr: ['«\u00a0', '\u00a0»', '“', '”'],
  it: '«»“”',
  pl: '„”«»',
  pt: '«»“”',
  pt_BR: '“”‘’',
  ru: '«»„“',
  sv: '””’’',
  uk: '«»„“',
}

const SIGNS: Record<string, string> = { '---': '—', '--': '–', '...': '…' }

/** An `'s` at the start of a text follows code or emphasis. */
const WITHIN_WORD = /(?<=[\p{L}\d])(?:'|---?)(?=[\p{L}\d])|^'(?=s\b)/gu

/** Has a parser set punctuation as a project's Sphinx does. `replaces` is MyST's extension for `(c)` and its like. */
export function smartPunctuation(md: MarkdownIt, values: Fields, replaces: boolean): void {
  const language = textIn(values, 'language') ?? 'en'
  const isOn = values.smartquotes !== false && !/^(?:ja|zh_CN|zh_TW)$/.test(language)
  const actions = isOn ? (textIn(values, 'smartquotes_action') ?? 'qDe') : ''
  const quotes = QUOTES[language] ?? QUOTES[language.slice(0, 2)]
  md.set({ typographer: true, ...(quotes && { quotes }) })
  if (!actions.includes('q')) md.disable('smartquotes')
  if (replaces) return
  const wanted = (typed: string) => actions.includes(typed === '...' ? 'e' : 'D')
  md.core.ruler.at('replacements', ({ tokens }) => {
    for (const { children } of tokens)
      for (const [index, child] of children?.entries() ?? []) {
        const isAddress = children?.[index - 1]?.info === 'auto' && children[index - 1]?.nesting === 1
        if (child.type === 'text' && !isAddress)
          child.content = child.content.replace(
            /---?|\.\.\./g,
            (typed) => (wanted(typed) && SIGNS[typed]) || typed,
          )
      }
  })
}

/**
 * MyST's extensions `smartquotes` and `replacements` act before ids are made, and an id leaves out what they write.
 * So `A ship's log` is `a-ships-log` with the first, and else `a-ship-s-log`. Only a sign within a word makes a difference.
 */
export function earlyPunctuation(md: MarkdownIt, curls: boolean, replaces: boolean): void {
  if (!curls && !replaces) return
  const signs: Record<string, string> = { ...(curls && { "'": '’' }), ...(replaces && SIGNS) }
  md.core.ruler.before('markmoor_finish', 'myst_punctuation', ({ tokens }) => {
    const titles = tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    for (const child of titles.flatMap(({ children }) => children ?? []))
      if (child.type === 'text')
        child.content = child.content.replace(WITHIN_WORD, (typed) => signs[typed] ?? typed)
  })
}

/** A text as it was probably typed. */
export function withPlainPunctuation(text: string): string {
  return Object.entries(SIGNS)
    .reduce((plain, [typed, sign]) => plain.replaceAll(sign, typed), text)
    .replace(/[‘’‚]/g, "'")
    .replace(/[“”„]|«\u00a0?|\u00a0?»/g, '"')
}
