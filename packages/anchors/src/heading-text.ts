import type { TextPart } from '#core'
import type { StyleName } from '#slug'

/** What a tool takes from each kind of part. A kind that is left out gives nothing. */
type Reading = { readonly [Kind in TextPart['kind']]?: (part: TextPart) => string }

const asIs = ({ value }: TextPart): string => value
const shortcode = ({ value }: TextPart): string => `:${value}:`
const newline = (): string => '\n'

const words: Reading = { text: asIs, code: asIs, math: asIs }
/** For a tool that has no emoji, or puts them in after it has made the ids. */
const wordsAndShortcodes: Reading = { ...words, emoji: shortcode, break: newline }

// GitHub and rehype-slug take a footnote's number, which is not known yet. The label often is that number.
const github: Reading = { ...wordsAndShortcodes, footnote: asIs }

// Python-Markdown turns all white space into spaces first. The slug would lose the kinds that don't decompose.
const spaced = ({ value }: TextPart): string => value.replace(/[\x85\u1680\u2028\u2029]/g, ' ')
const pythonMarkdown: Reading = { ...wordsAndShortcodes, text: spaced, code: spaced }

// Only a footnote that its author numbered has text by the time that ids are made.
const docutils: Reading = {
  ...wordsAndShortcodes,
  footnote: ({ value }) => (/^\d+$/.test(value) ? value : ''),
}

// VitePress always has an emoji plugin, and leaves emoji out. With no list of their names, take what stands
// by itself and looks like a shortcode for one: `:tada:`, but not `12:30:45` or `std::vec::Vec`.
const SHORTCODES = /(?<![\w:])(?::(?:[a-z][a-z\d_-]*|[+-]1|\d[a-z\d_]{2,}):)+(?![\w:])/g

const readings: Record<Exclude<StyleName, 'markdown2'>, Reading> = {
  github,
  'github-slugger': { ...github, emoji: ({ shown }) => shown ?? '' },
  'python-markdown': pythonMarkdown,
  'python-markdown-unicode': pythonMarkdown,
  docutils,
  sphinx: docutils,
  pandoc: {
    ...wordsAndShortcodes,
    image: asIs,
    footnote: ({ value }) => `[^${value}]`,
    html: ({ value }) => (value.startsWith('<br') ? ' ' : ''),
  },
  vitepress: { ...words, text: ({ value }) => value.replace(SHORTCODES, ''), image: asIs },
  'markdown-it-anchor': { text: asIs, code: asIs },
  foswiki: wordsAndShortcodes,
  pod6: wordsAndShortcodes,
  hash: wordsAndShortcodes,
}

/**
 * The text that a style's own tool would make a heading's id from. A style of one's own reads as `github`.
 * Nothing is trimmed here: the styles whose tools trim do so themselves.
 */
export function headingText(
  heading: { parts: readonly TextPart[]; source: string },
  style: StyleName | undefined,
): string {
  if (style === 'markdown2') return heading.source
  const reading = readings[style ?? 'github']
  let text = ''
  for (const part of heading.parts) text += reading[part.kind]?.(part) ?? ''
  return text
}
