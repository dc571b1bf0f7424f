import { parse } from 'smol-toml'
import { isRecord } from '#core'
import { type ConfigPlace, PlacedValue } from './config-value.js'

/** What may have quotes in it and is no value (a comment, a table's header), and then the four kinds of string. */
const TOKEN =
  /#.*|^[ \t]*\[.*\](?=[ \t]*(?:#|$))|("""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*')([ \t]*[=.])?/gm

/** Reads TOML. `whole` is the part of the file's text that holds it. Throws on a fault. */
export function placedToml(text: string, whole: ConfigPlace): PlacedValue {
  const source = text.slice(whole.start, whole.end)
  // The parser tells no positions, so it also gets a copy in which each text is replaced by its range.
  const marked = source.replace(TOKEN, (token, string, afterKey, at) =>
    string && !afterKey ? `"@${whole.start + at}-${whole.start + at + token.length}"` : token,
  )

  function read(value: unknown, mark: unknown): PlacedValue {
    if (Array.isArray(value) && Array.isArray(mark)) {
      const items = value.map((item, index) => read(item, mark[index]))
      const last = items.at(-1)
      const place = { ...whole, last: last?.text !== undefined && !last.isComputed ? last.place : undefined }
      return new PlacedValue({ kind: 'list', place, items })
    }
    if (isRecord(value) && isRecord(mark)) {
      const fields = new Map(Object.entries(value).map(([key, each]) => [key, read(each, mark[key])]))
      return new PlacedValue({ kind: 'mapping', place: whole, fields })
    }
    const [, start, end] = /^@(\d+)-(\d+)$/.exec(String(mark)) ?? []
    const place = start ? { ...whole, start: Number(start), end: Number(end) } : whole
    return new PlacedValue({ kind: 'scalar', place, value, isComputed: typeof value === 'string' && !start })
  }
  return read(parse(source), parse(marked))
}
