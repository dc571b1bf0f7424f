// Adds fields and items to a config file, and leaves every other character as it is.
import { isRecord } from '#core'
import { type ConfigPlace, type PlacedValue, textOf } from '#site'
import type { FileEdit } from '../edits/changes.js'
import { block, inline, inlineFields, mannerOf } from './values.js'

type Data = Record<string, unknown>

/** The end of a line after an item: its comma and a comment. */
const REST_OF_LINE = /^([ \t]*,)?[ \t]*(?:(?:\/\/|#).*)?(?=[\r\n])/

/** Two sets of data as one. Lists are joined. */
export function merged(first: Data, second: Data): Data {
  const entries = Object.entries(second).map(([key, value]) => {
    const earlier = first[key]
    if (Array.isArray(earlier)) return [key, earlier.concat(value)]
    return [key, isRecord(earlier) && isRecord(value) ? merged(earlier, value) : value]
  })
  return { ...first, ...Object.fromEntries(entries) }
}

/**
 * The edits that merge data into a mapping, which may be in a file that the config imports.
 * Gives nothing where the config computes it, or has another kind of value there.
 */
export function additionsTo(mapping: PlacedValue, data: Data): FileEdit[] | undefined {
  if (mapping.kind !== 'mapping') return undefined
  const fresh = Object.entries(data).filter(([key]) => !mapping.fields.has(key))
  // A field that a spread may hold would be overwritten.
  if (fresh.some(([key]) => mapping.at(key).isSet)) return undefined
  const parts = [
    fresh.length > 0 ? appended(mapping, Object.fromEntries(fresh)) : [],
    ...[...mapping.fields].map(([key, field]) => (key in data ? grown(field, data[key]) : [])),
  ]
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined
}

function grown(field: PlacedValue, value: unknown): FileEdit[] | undefined {
  const { place } = field
  const { file, start, end } = place
  const source = textOf(file) ?? ''
  if (!field.isSet) {
    if (place.syntax !== 'yaml' || start < end) return undefined
    const indent = ' '.repeat(lineBefore(source, end).search(/[^\s-]|$/) + 2)
    return [linesAfter(source, place, end, block(value, mannerOf(source, place)), indent)]
  }
  if (isRecord(value)) return additionsTo(field, value)
  if (!Array.isArray(value)) return undefined
  if (field.kind === 'list') return appended(field, value)
  // One text stands for a list of one.
  if (field.text === undefined || field.isComputed) return undefined
  return [
    { file, start, end, text: inline([field.text, ...value], mannerOf(source, { ...place, last: place })) },
  ]
}

function appended({ place, isComputed }: PlacedValue, more: Data | unknown[]): FileEdit[] | undefined {
  if (isComputed) return undefined
  const { file, syntax, start, end, last } = place
  const source = textOf(file) ?? ''
  const manner = mannerOf(source, place)
  const insert = (at: number, text: string) => ({ file, start: at, end: at, text })
  if (syntax === 'yaml' && !/[[{]/.test(source.charAt(start))) {
    const lines = block(more, manner)
    if (!last) return [insert(end, lines.map((line) => `${line}\n`).join(''))]
    return [linesAfter(source, place, last.end, lines, ' '.repeat(lineBefore(source, start).length))]
  }
  const items = Array.isArray(more) ? more.map((item) => inline(item, manner)) : inlineFields(more, manner)
  if (syntax === 'toml' && !last) {
    // The fields of the top come before the first table.
    const offset = start + source.slice(start, end).search(/^(?:[ \t]*(?:#.*)?\r?\n)*[ \t]*\[|$(?![\s\S])/m)
    return Array.isArray(more) ? undefined : [insert(offset, items.map((item) => `${item}\n`).join(''))]
  }
  if (!last) return [insert(start + 1, Array.isArray(more) ? items.join(', ') : ` ${items.join(', ')} `)]
  const indent = lineBefore(source, last.start)
  const [rest, comma] = REST_OF_LINE.exec(source.slice(last.end)) ?? []
  if (/\S/.test(indent) || rest === undefined) return [insert(last.end, `, ${items.join(', ')}`)]

  // Where the last item has a line for each field, so have the new ones.
  const inner = /^\{\r?\n([ \t]*)/.exec(source.slice(last.start, last.end))?.[1]
  const finalComma = /,\s*\}$/.test(source.slice(last.start, last.end)) ? ',' : ''
  const spread = (item: unknown) =>
    isRecord(item)
      ? `{\n${inner}${inlineFields(item, manner).join(`,\n${inner}`)}${finalComma}\n${indent}}`
      : inline(item, manner)
  const lines = (inner !== undefined && Array.isArray(more) ? more.map(spread) : items).map(
    (item) => `\n${indent}${item}`,
  )
  return [
    ...(comma ? [] : [insert(last.end, ',')]),
    insert(last.end + rest.length, lines.join(',') + (comma ? ',' : '')),
  ]
}

/** Puts lines below the one that has an offset. */
function linesAfter(
  source: string,
  { file }: ConfigPlace,
  offset: number,
  lines: string[],
  indent: string,
): FileEdit {
  const start = offset + source.slice(offset).search(/[\r\n]|$/)
  return { file, start, end: start, text: lines.map((line) => `\n${indent}${line}`).join('') }
}

function lineBefore(source: string, offset: number): string {
  return source.slice(Math.max(...['\n', '\r'].map((end) => source.lastIndexOf(end, offset - 1))) + 1, offset)
}
