// What the scalars of YAML 1.2's core schema stand for.
import { foldBreaks, foldLines } from '#core'

const ESCAPE_LETTERS = '0abtnvfre "/\\N_LP\t'
const ESCAPED = '\0\x07\b\t\n\v\f\r\x1b "/\\\x85\xa0\u2028\u2029\t'

/** The value of a scalar that is plain or in quotes. Throws at an unknown escape. */
export function flowScalar(written: string): unknown {
  const escapeOrBreaks =
    /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|\n[ \t]*(?![ \t\n])|(.))|(?:(?<![ \t])|(?<=\\.))[ \t]*\n[ \t\n]*/gs
  if (written[0] === '"') return written.slice(1, -1).replace(escapeOrBreaks, unescapeOrFold)
  const breaks = /(?<![ \t])[ \t]*\n[ \t\n]*/g
  const text = written.replace(breaks, foldBreaks)
  if (text[0] === "'") return text.slice(1, -1).replaceAll("''", "'")
  if (/^(?:~|null|Null|NULL)$/.test(text)) return null
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return /t/i.test(text)
  if (/^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/.test(text))
    return Number(text.replace(/\.inf/i, 'Infinity'))
  const number = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/
  return number.test(text) ? Number(text) : text
}

function unescapeOrFold(whole: string, code?: string, letter?: string): string {
  if (code) return String.fromCodePoint(Number.parseInt(code.slice(1), 16))
  if (!letter) return whole[0] === '\\' ? '' : foldBreaks(whole)
  const character = ESCAPED[ESCAPE_LETTERS.indexOf(letter)]
  if (!character) throw new SyntaxError(whole)
  return character
}

/** The value of the lines below a `|` or `>` header, once they have lost their indent. */
export function blockScalar(header: string, lines: string): string {
  const text = header[0] === '>' ? foldLines(lines) : lines
  const content = text.replace(/(?<!\n)\n+$/, '')
  if (header.includes('+') && text !== content) return text
  return content && !header.includes('-') ? `${content}\n` : content
}
