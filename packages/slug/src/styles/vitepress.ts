import { numberWithHyphen, type Rule } from '../rule.js'

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what the rule drops
const controlsAndAccents = /[\0-\x1f]|[\u0300-\u036f]/g
// White space, all of ASCII's punctuation, and curly quotes.
const gaps = /[\s!-/:-@[-`{-~‘’“”]+/g

/** VitePress and VuePress, which share `slugify` of @mdit-vue/shared. */
export const vitepress: Rule = {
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
