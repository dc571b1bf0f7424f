import { dedent } from '../shared/lines.js'

/** Some terms and the definition that they share. Lines count from the body's first, which is 0. */
export interface Entry {
  terms: { text: string; line: number }[]
  definition: string
  line: number
}

/** Sphinx's comment, or MyST's. */
const COMMENT = /^(?:\.\.(?: |$)|%)/

/** In a definition list, `: ` or `~ ` starts a definition. */
const MARKER = /^ {0,2}[:~][ \t]/

/** Reads a glossary's body: terms on lines of their own, each group above an indented or marked definition. */
export function readEntries(body: string): Entry[] {
  const groups: { terms: Entry['terms']; lines: string[]; line: number }[] = []
  let isInComment = false
  for (const [line, text] of dedent(body.split('\n')).entries()) {
    const last = groups.at(-1)
    const startsLine = /^\S/.test(text) && !MARKER.test(text)
    if (startsLine) isInComment = COMMENT.test(text)
    if (isInComment) continue
    if (last && !startsLine) {
      if (last.lines.length === 0) last.line = line
      last.lines.push(text.replace(MARKER, (marker) => ' '.repeat(marker.length)))
    } else if (last?.lines.length === 0) last.terms.push(termOf(text, line))
    else if (text.trim()) groups.push({ terms: [termOf(text, line)], lines: [], line })
  }
  return groups.map(({ terms, lines, line }) => ({ terms, definition: dedent(lines).join('\n'), line }))
}

/** What follows ` : ` is a key for Sphinx's general index, and is not shown. */
function termOf(text: string, line: number): Entry['terms'][number] {
  return { text: text.split(' : ', 1).join('').trim(), line }
}
