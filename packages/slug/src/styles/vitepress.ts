import { asIs, byParts, type Heading, splitAttributes } from '../reader.js'
import { numberWithHyphen, type Rule } from '../rule.js'

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what the rule drops
const controlsAndAccents = /[\0-\x1f]|[\u0300-\u036f]/g
// White space, all of ASCII's punctuation, and curly quotes.
const gaps = /[\s!-/:-@[-`{-~‘’“”]+/g

// VitePress always has an emoji plugin, and leaves emoji out. With no list of their names, take what stands
// by itself and looks like a shortcode for one: `:tada:`, but not `12:30:45` or `std::vec::Vec`.
const SHORTCODES = /(?<![\w:])(?::(?:[a-z][a-z\d_-]*|[+-]1|\d[a-z\d_]{2,}):)+(?![\w:])/g
// Code, images, links' addresses and tags.
const NOT_TEXT = /`+[^`]*`+|!\[[^[\]]*|\]\([^()]*\)|<[a-z/!][^<>]*>/gi
// An entity or escaped `&` that has text on one side at least, a lone one, or any other character.
const CHARACTERS = /((?<=[^*[\]])(?:&#?\w+;|\\&)|(?:&#?\w+;|\\&)(?=[^*[\]]))|&#?\w+;|./gsu

/** Gives a function that spells the heading's next text as it was written: VitePress keeps `&amp;` so. */
function entityRestorer({ source, decode }: Heading): (text: string) => string {
  const spellings = new Map<string, string[]>()
  for (const [written, kept] of [...source.replace(NOT_TEXT, '*').matchAll(CHARACTERS)].reverse()) {
    const spelling = written === '\\&' ? '&amp;' : written
    const character = decode(spelling)
    const stack = spellings.get(character) ?? []
    stack.push(kept ? spelling : character)
    spellings.set(character, stack)
  }
  return (text) => text.replace(/./gsu, (character) => spellings.get(character)?.pop() ?? character)
}

/** VitePress and VuePress, which share `slugify` of @mdit-vue/shared. */
export const vitepress: Rule = {
  read(heading) {
    const restore = heading.source.includes('&') ? entityRestorer(heading) : String
    return byParts({ text: ({ value }) => restore(value).replace(SHORTCODES, ''), code: asIs, math: asIs })(
      heading,
    )
  },
  // markdown-it-attrs takes whatever the braces hold.
  attributes: (inside) => (inside ? splitAttributes(inside, (word) => [word, '']) : undefined),
  slug: (text) =>
    text
      .normalize('NFKD')
      .replace(controlsAndAccents, '')
      .replace(gaps, ' ')
      .trim()
      .replaceAll(' ', '-')
      .replace(/^(?=\d)/, '_')
      .toLowerCase(),
  number: numberWithHyphen,
}
