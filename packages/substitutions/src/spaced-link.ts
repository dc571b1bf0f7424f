// Markdown ends an address at a space, so to the host `[text]({{ name }})` is no link.
import { escapeRegExp, type InlineReader, type Page, type Role, type Settings } from '#core'
import { bracesPattern, spacedBracesPattern } from './patterns.js'
import { values } from './values.js'

/** The role behind a link or image whose address has `{{ name }}` with its spaces. */
export const SPACED_LINK = 'spaced link'

const braces = ({ settings }: Page) => new RegExp(bracesPattern(settings), 'gu')

/** Reads such a link or image whole. The call's text is what follows the brackets. */
export function spacedLinkRule(settings: Settings): InlineReader {
  const spaced = spacedBracesPattern(settings)
  const pairOfParens = '\\([^\\s()]*\\)'
  const start = `\\((?:[^\\s()<]|${pairOfParens})*${spaced}`
  const tail = new RegExp(
    `${start}(?:${spaced}|[^\\s()]|${pairOfParens})*(?:\\s+(?:"[^"]*"|'[^']*'))?\\)`,
    'uy',
  )
  const address = new RegExp(`\\]${start}`, 'gu')
  const opener = new RegExp(escapeRegExp(settings.substitutionDelimiters[0]), 'g')
  return {
    starts: '[!',
    hint: new RegExp(address, 'u'),
    read(text, at) {
      if (text.search(opener, at) < 0 || text.search(address, at) < 0) return undefined
      const pair = text.bracketAt(text.value[at] === '!' ? at + 1 : at)
      const found = pair && pair.height <= settings.limits.nesting && text.match(tail, pair.close + 1)
      if (!found) return undefined
      const source = text.value.slice(at, found.index + found[0].length)
      const options = [{ name: 'brackets', value: text.value.slice(at, found.index), line: 0 }]
      return { name: SPACED_LINK, spelling: 'myst', text: found[0], options, source }
    },
  }
}

/** Gives the link back to the host without the spaces. */
export const spacedLinkRole: Role = {
  content: 'verbatim',
  options: { brackets: String },
  knows: ({ text }, context) =>
    [...text.matchAll(context.state(braces))].every(([, name = '']) => context.state(values).find(name)),
  run({ text, options }, context) {
    const [open, close] = context.settings.substitutionDelimiters
    const tail = text.replace(context.state(braces), (_, name) => open + name + close)
    return context.parseInline(`${options.brackets}${tail}`)
  },
}
