import type { Token } from 'markdown-it'
import type { Message } from '#core'

/** A space that Markdown takes for text, after the `#` signs that start a line, a quote or a list item. */
const FALSE_HEADING = /^((?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*#{1,6})(?! )(\p{Zs})/u
const NO_BREAK_SPACES = '\u00a0\u2007\u202f'

/** Reports the paragraphs that would be headings with a plain space after their `#`. */
export function falseHeadings(source: string, tokens: readonly Token[], file: string | undefined): Message[] {
  if (!/#(?! )\p{Zs}/u.test(source)) return []
  const isInParagraph = (line: number) =>
    tokens.some(({ type, map }) => type === 'paragraph_open' && map && map[0] <= line && line < map[1])
  return source.split('\n').flatMap((text, index): Message[] => {
    const [, signs, space] = FALSE_HEADING.exec(text) ?? []
    if (!signs || !space || !isInParagraph(index)) return []
    const name = NO_BREAK_SPACES.includes(space) ? 'no-break space' : 'special space'
    const codePoint = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
    const message = `A ${name} (U+${codePoint}) follows the "#", so this is no heading. Type a plain space.`
    return [
      {
        code: 'not-a-heading',
        severity: 'warning',
        message,
        file,
        line: index + 1,
        column: signs.length + 1,
      },
    ]
  })
}
