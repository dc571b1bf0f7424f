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

/** A text as it was probably typed. */
export function withPlainPunctuation(text: string): string {
  return Object.entries(SIGNS)
    .reduce((plain, [typed, sign]) => plain.replaceAll(sign, typed), text)
    .replace(/[‘’‚]/g, "'")
    .replace(/[“”„]|«\u00a0?|\u00a0?»/g, '"')
}
