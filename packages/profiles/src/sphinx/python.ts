// Reads the literal values that a Python file assigns, and runs none of it.
import { isRecord } from '../shared/tools.js'

/** Stands for a value, or for further items of a list, that only running the file would give. */
export const COMPUTED: unique symbol = Symbol('computed')

/** What a file assigns. */
export interface Assigned {
  values: Record<string, unknown>
  /** The names whose values are computed, in whole or in part. */
  computed: Set<string>
}

const STRING =
  /[a-z]{0,2}(?:"""(?:\\[\s\S]|[^\\])*?"""|'''(?:\\[\s\S]|[^\\])*?'''|"(?:\\[\s\S]|[^\\"\n])*"|'(?:\\[\s\S]|[^\\'\n])*')/
const TOKEN = new RegExp(
  `#.*|\\\\\\n|\\n[ \\t]*|${STRING.source}|\\d[\\d.]*|\\w+|[-+|=!<>]=|\\*\\*|\\S`,
  'gi',
)
const CONSTANTS: Record<string, unknown> = { True: true, False: false, None: null }
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\n': '', '\\': '\\', '"': '"', "'": "'" }
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const DEEPEST = 50

/** The values of a file's names. What a branch adds to a list or table counts, and what it assigns is computed. */
export function readPython(source: string): Assigned {
  const values: Record<string, unknown> = Object.create(null)
  for (const { tokens, isNested } of statementsOf(source)) {
    const [name = '', operator, method] = tokens
    const valueAt = (start: number, end?: number) => evaluate(tokens.slice(start, end), values, 0)
    const equals = split(tokens, '=')
    if (equals.length > 1 && (operator === '=' || operator === ':') && !/^(?:else|try|finally)$/.test(name)) {
      const value = isNested ? COMPUTED : evaluate(equals.at(-1) ?? [], values, 0)
      const names = operator === ':' ? [name] : equals.slice(0, -1).map((each) => each.join(''))
      for (const each of names) if (!isNested || !(each in values)) values[each] = value
    } else if (!(name in values)) continue
    else if (operator === '+=' || operator === '|=') values[name] = joined(values[name], valueAt(2))
    else if (operator === '.' && method === 'append') values[name] = joined(values[name], [valueAt(4, -1)])
    else if (operator === '.' && (method === 'extend' || method === 'update'))
      values[name] = joined(values[name], evaluate(split(tokens.slice(4, -1), ',')[0] ?? [], values, 0))
    else if (operator === '[' && tokens[3] === ']' && tokens[4] === '=')
      values[name] = joined(values[name], tableOf([[valueAt(2, 3), valueAt(5)]]))
  }
  return { values, computed: new Set(Object.keys(values).filter((name) => isComputed(values[name]))) }
}

function isComputed(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === COMPUTED
  return COMPUTED in value || Object.values(value).some(isComputed)
}

function statementsOf(source: string): { tokens: string[]; isNested: boolean }[] {
  const statements = [{ tokens: [] as string[], isNested: false }]
  let depth = 0
  for (const [token] of source.replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
    if (token.startsWith('\n') && depth <= 0) statements.push({ tokens: [], isNested: token.length > 1 })
    else if (token === ';') statements.push({ tokens: [], isNested: statements.at(-1)?.isNested ?? false })
    else if (!/^[#\\\n]/.test(token)) statements.at(-1)?.tokens.push(token)
    depth += depthChange(token)
  }
  return statements
}

function depthChange(token: string): number {
  return /^[([{]$/.test(token) ? 1 : /^[)\]}]$/.test(token) ? -1 : 0
}

/** Parts some tokens at a separator that stands in no bracket. */
function split(tokens: readonly string[], separator: string): string[][] {
  const parts: string[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    depth += depthChange(token)
    if (depth === 0 && token === separator) parts.push([])
    else parts.at(-1)?.push(token)
  }
  return parts
}

function evaluate(tokens: readonly string[], values: Assigned['values'], depth: number): unknown {
  const inner = (some: readonly string[] = []) => evaluate(some, values, depth + 1)
  const [first = ''] = tokens
  if (tokens.length === 0 || depth > DEEPEST) return COMPUTED
  if (['if', 'for'].some((word) => split(tokens, word).length > 1)) return COMPUTED
  const terms = split(tokens, '+')
  if (terms.length > 1) return terms.map(inner).reduce(joined)
  if (tokens.every((token) => /.["']$/s.test(token)))
    return tokens.map((token) => stringOf(token, values)).reduce(joined)
  if (tokens.length === 1) {
    if (/^\d/.test(first)) return Number(first)
    return Object.hasOwn(CONSTANTS, first) ? CONSTANTS[first] : (values[first] ?? COMPUTED)
  }
  const isCall = first === 'dict' && tokens[1] === '('
  const inside = tokens.slice(isCall ? 2 : 1, -1)
  let open = 0
  const isOneBracket = inside.every((token) => {
    open += depthChange(token)
    return open >= 0
  })
  if (!isOneBracket || tokens.at(-1) !== CLOSERS[isCall ? '(' : first]) return COMPUTED
  const parts = split(inside, ',')
  const items = parts.filter((item) => item.length > 0)
  if (isCall)
    return tableOf(items.map((item) => [item[1] === '=' ? item[0] : COMPUTED, inner(item.slice(2))]))
  const pairs = items.map((item) => split(item, ':'))
  if (first === '{' && pairs.every((pair) => pair.length > 1 || pair[0]?.[0] === '**'))
    return tableOf(pairs.map(([key, value]) => [inner(key), inner(value)]))
  return first === '(' && parts.length === 1 && items.length === 1 ? inner(inside) : items.map(inner)
}

function tableOf(pairs: readonly unknown[][]): object {
  return Object.fromEntries(pairs.map(([key, value]) => [key === COMPUTED ? key : String(key), value]))
}

/** More than any setting needs. A name that is added to itself again and again would otherwise fill the memory. */
const LONGEST = 100_000

function joined(a: unknown, b: unknown): unknown {
  if (typeof a === 'string' && typeof b === 'string') return a.length + b.length > LONGEST ? COMPUTED : a + b
  if (Array.isArray(a) || Array.isArray(b)) return [a, b].flat().slice(0, LONGEST)
  if (!isRecord(a)) return COMPUTED
  return { ...a, ...(isRecord(b) ? b : { [COMPUTED]: true }) }
}

function stringOf(token: string, values: Assigned['values']): unknown {
  const [, prefix = '', , body = ''] = /^([a-z]*)("""|'''|"|')(.*)\2$/is.exec(token) ?? []
  const text = /r/i.test(prefix)
    ? body
    : body.replace(/\\(?:u([\da-f]{4})|([\s\S]))/gi, (all, code, mark) =>
        code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[mark] ?? all),
      )
  if (!/f/i.test(prefix)) return text
  const pieces = text.split(/(\{\{|\}\}|\{[^{}]*\})/).map((piece, index) => {
    if (index % 2 === 0) return piece
    if (piece === '{{' || piece === '}}') return piece[0]
    const value = values[piece.slice(1, -1)]
    return typeof value === 'string' || typeof value === 'number' ? String(value) : COMPUTED
  })
  return pieces.reduce<unknown>(joined, '')
}
