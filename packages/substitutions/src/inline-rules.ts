import type { InlineReader, Settings } from '#core'
import { bracesPattern, PIPED_NAME } from './patterns.js'

/** The role behind `|name|_`. */
export const LINKED_VAR = 'linked var'

const WORD = '[\\p{L}\\p{N}]'
/** `|---|` is a fine name, but not as one of the cells of a table's delimiter row. */
const DELIMITER_CELL = '[-:]+\\|[-:]|(?<=[-:]\\|)[-:]+\\|'
const PIPES = `(?<!${WORD})\\|(?!${DELIMITER_CELL})(${PIPED_NAME})\\|(?!${WORD})`
const PIPES_HERE = new RegExp(`${PIPES}(_(?!_|${WORD}))?`, 'uy')

/** `|name|` and `|name|_`. */
export const pipesRule: InlineReader = {
  starts: '|',
  // In a table's source, the pipes are escaped.
  hint: new RegExp(`\\|(?!${DELIMITER_CELL})${PIPED_NAME}\\\\?\\|`),
  read(text, start) {
    const [whole, name = '', underscore = ''] = text.match(PIPES_HERE, start) ?? []
    if (!whole) return undefined
    const isLink = underscore !== '' && !text.inUnderscoreEmphasis(start)
    return {
      name: isLink ? LINKED_VAR : 'var',
      spelling: 'rst',
      text: name,
      options: [],
      source: isLink ? whole : whole.slice(0, whole.length - underscore.length),
    }
  },
}

/** `{{ name }}`, in the site's delimiters. */
export function bracesRule(settings: Settings): InlineReader {
  const pattern = bracesPattern(settings)
  const here = new RegExp(pattern, 'uy')
  return {
    starts: settings.substitutionDelimiters[0].charAt(0),
    hint: new RegExp(pattern, 'u'),
    read(text, start) {
      const [source, name = ''] = text.match(here, start) ?? []
      return source ? { name: 'var', spelling: 'myst', text: name, options: [], source } : undefined
    },
  }
}
