// Writes values in the manner of a config file.
import { isRecord } from '#core'
import type { ConfigPlace, PlacedValue } from '#site'
import type { Edit } from '../edits/changes.js'

/** How a file writes its values. `quote` is `''` where a text may go without. */
export interface Manner {
  syntax: ConfigPlace['syntax']
  quote: string
}

/** What YAML reads as the same text without quotes, in a block and between brackets. */
const PLAIN =
  /^(?!(?:true|false|null|yes|no|on|off|[\d._-]+)$)[\p{L}\p{N}_./](?:[\p{L}\p{N}_./%*-]|[ ](?=[\p{L}\p{N}])|(?<! )#)*$/iu

/** The edit that gives a literal text another value, in the same quotes. */
export function textEdit(source: string, { place: { start, end, syntax } }: PlacedValue, text: string): Edit {
  const quote = /^["'`]/.exec(source.slice(start, end))?.[0] ?? ''
  return { start, end, text: quoted(text, { syntax, quote }) }
}

/** The manner of the last thing in a list or mapping, or else of its file. */
export function mannerOf(source: string, { syntax, last }: ConfigPlace): Manner {
  const [nearest] = /["']/.exec(last ? source.slice(last.start, last.end) : '') ?? []
  if (syntax === 'yaml') return { syntax, quote: nearest ?? '' }
  const isSingle = source.split("'").length > source.split('"').length
  return { syntax, quote: syntax === 'json' ? '"' : (nearest ?? (isSingle ? "'" : '"')) }
}

/** A value on one line. */
export function inline(value: unknown, manner: Manner): string {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, manner)).join(', ')}]`
  if (isRecord(value)) return `{ ${inlineFields(value, manner).join(', ')} }`
  return typeof value === 'string' ? quoted(value, manner) : String(value)
}

/** Each field of a mapping on one line. */
export function inlineFields(fields: Record<string, unknown>, manner: Manner): string[] {
  const separator = manner.syntax === 'toml' ? ' = ' : ': '
  return Object.entries(fields).map(([key, value]) => keyOf(key, manner) + separator + inline(value, manner))
}

/** The lines of a list or a mapping as a block of YAML. */
export function block(value: unknown, manner: Manner): string[] {
  if (Array.isArray(value))
    return value.flatMap((item) =>
      block(item, manner).map((line, index) => (index === 0 ? '- ' : '  ') + line),
    )
  if (!isRecord(value)) return [inline(value, manner)]
  return Object.entries(value).flatMap(([key, each]) =>
    typeof each === 'object'
      ? [`${keyOf(key, manner)}:`, ...block(each, manner).map((line) => `  ${line}`)]
      : inlineFields({ [key]: each }, manner),
  )
}

function keyOf(key: string, manner: Manner): string {
  return manner.syntax !== 'json' && /^[a-z_]\w*$/i.test(key) ? key : quoted(key, manner)
}

function quoted(text: string, { syntax, quote }: Manner): string {
  if (syntax === 'lines' || (quote === '' && PLAIN.test(text))) return text
  const isPlainWithin = quote !== '' && !text.includes(quote) && !/[\\\n]|\$\{/.test(text)
  return isPlainWithin ? quote + text + quote : JSON.stringify(text)
}
