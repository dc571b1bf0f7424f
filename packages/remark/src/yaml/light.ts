import { blockScalar, flowScalar } from './scalars.js'

/** The source of an expression for a scalar. `ends` has what ends a plain one, and `gap` is what may part its words. */
function scalar(ends: string, gap: string): string {
  const safe = `[^ \\t\\n${ends}]`
  const plain = `(?![,[\\]{}#&*!|>'"%@\`]|[-?](?!${safe}))(?![ \\t\\n])(?:(?:${gap}(?!#))?(?::(?=${safe})|(?!:)${safe}))+`
  return `"(?:[^"\\\\]|\\\\[^])*"|'(?:[^']|'')*'|${plain}`
}

const GAP = /(?:[ \t\n]|(?<![^ \t\n])#[^\n]*)*/y
const DASH = /-(?![^ \n])/y
const KEY = /* @__PURE__ */ new RegExp(`(${scalar('', '[ \\t]+')})[ \\t]*:(?![^ \\t\\n])`, 'y')
const IN_FLOW = /* @__PURE__ */ new RegExp(scalar(',[\\]{}', '[ \\t\\n]+'), 'y')
const BLOCK_HEADER = /([|>](?:[+-]?[1-9]?|[1-9][+-]))(?:[ \t]+(?:#[^\n]*)?)?(?:\n|$)/y

/**
 * Parses front matter: maps, lists, all kinds of scalar, anchors and aliases. Throws at invalid YAML and at
 * the rest, such as tags and `?` keys, so that no value is ever a guess.
 */
export function parseYaml(yaml: string): unknown {
  const text = yaml.replaceAll('\r\n', '\n')
  /** An anchor's list is empty while its own value is being read. */
  const anchors = new Map<string, unknown[]>()
  let at = 0

  function expect(condition: unknown): asserts condition {
    if (!condition) throw new SyntaxError(`Cannot read the YAML at offset ${at}`)
  }

  function peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at
    return pattern.exec(text)
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    const found = peek(pattern)
    at += found?.[0].length ?? 0
    return found
  }

  function lineSoFar(): string {
    return text.slice(text.lastIndexOf('\n', at - 1) + 1, at)
  }

  /** Passes white space and comments. Gives the indent if that leads to a new line, and -1 at the end. */
  function nextIndent(): number | undefined {
    take(GAP)
    const before = lineSoFar()
    expect(!/^ *\t[ \t]*$/.test(before))
    if (at === text.length) return -1
    return /[^ ]/.test(before) ? undefined : before.length
  }

  function anchored(read: () => unknown): unknown {
    const name = take(/&([^\s,[\]{}]+)(?![^ \t\n])/y)?.[1]
    if (!name) return read()
    const holder: unknown[] = []
    anchors.set(name, holder)
    // A node has one anchor, and an alias has none.
    expect(!/[&*]/.test(text.charAt(at + (peek(GAP)?.[0].length ?? 0))))
    holder.push(read())
    return holder[0]
  }

  /** A value in a map or list whose indent is `parent`. After a dash, another map or list may start on the same line. */
  function block(parent: number, isItem: boolean, mayNest = isItem): unknown {
    const indent = nextIndent()
    const isList = peek(DASH)
    // A map's list may have the map's own indent.
    if (indent !== undefined && indent + (isList && !isItem ? 1 : 0) <= parent) return null
    if (indent !== undefined || mayNest) {
      const before = lineSoFar()
      const isNested = isList || peek(KEY)
      expect(!isNested || !before.includes('\t'))
      if (isNested) return isList ? blockList(before.length) : blockMap(before.length)
    }
    if (text[at] === '&') return anchored(() => block(parent, isItem, false))
    const header = take(BLOCK_HEADER)?.[1]
    if (header) return blockScalar(header, indentedLines(parent, header))
    const start = at
    const value = flow(
      new RegExp(scalar('', `(?:[ \\t]+|[ \\t]*\\n(?:[ \\t]*\\n)* {${parent + 1}}[ \\t]*)`), 'y'),
    )
    // Only a closing bracket, at the end, may be as far left as the parent.
    expect(!new RegExp(`\\n(?! {${parent + 1}}| *\\n| {${parent}}[\\]}]$)`).test(text.slice(start, at)))
    return value
  }

  function blockList(indent: number): unknown[] {
    const items = []
    while (take(DASH)) {
      items.push(block(indent, true))
      if (!staysAt(indent)) break
    }
    return items
  }

  function blockMap(indent: number): unknown {
    const entries = new Map<string, unknown>()
    do {
      const key = take(KEY)?.[1]
      expect(key && !key.includes('\n'))
      put(entries, flowScalar(key), block(indent, false))
    } while (staysAt(indent))
    return Object.fromEntries(entries)
  }

  function staysAt(indent: number): boolean {
    const next = nextIndent()
    expect(next !== undefined && next <= indent)
    return next === indent
  }

  function put(entries: Map<string, unknown>, key: unknown, value: unknown): void {
    const name = `${key ?? ''}`
    expect(!entries.has(name) && !(key instanceof Object))
    entries.set(name, value)
  }

  function indentedLines(parent: number, header: string): string {
    const stated = /\d/.exec(header)?.[0]
    const found = peek(/(?: *\n)*( *)[^ \n]/y)?.[1]?.length ?? 0
    const indent = stated ? parent + Number(stated) : Math.max(parent + 1, found)
    const lines = take(new RegExp(`(?:(?: {${indent}}[^\\n]*| *)(?:\\n|$))*`, 'y'))?.[0] ?? ''
    // Parsers disagree on blank lines that are longer than the indent, at a block's start and end.
    expect(!new RegExp(`^(?: *\\n)*? {${indent + 1},}(?:\\n|$)|\\n {${indent + 1},}(?:\\n *)*$`).test(lines))
    expect(!peek(/ *\t/y) && !(header.includes('+') && /(?:^|\n) +$/.test(lines)))
    return lines.replace(new RegExp(`(?<=^|\\n) {1,${indent}}`, 'g'), '')
  }

  /** An alias, a scalar, or a map or list in brackets. */
  function flow(scalars = IN_FLOW): unknown {
    const alias = take(/\*([^\s,[\]{}]+)/y)?.[1]
    if (alias) {
      const holder = anchors.get(alias)
      expect(holder?.length)
      return holder[0]
    }
    const bracket = take(/[[{]/y)?.[0]
    if (bracket) return flowCollection(bracket === '{')
    const written = take(scalars)?.[0]
    expect(written)
    return flowScalar(written)
  }

  function flowCollection(isMap: boolean): unknown {
    const items = []
    const entries = new Map<string, unknown>()
    const end = isMap ? /}/y : /]/y
    const item = () => take(GAP) && anchored(() => take(GAP) && flow())
    while (take(GAP) && !take(end)) {
      const first = item()
      take(GAP)
      if (!isMap) items.push(first)
      else put(entries, first, take(/:/y) && take(GAP) && !peek(/[,}]/y) ? item() : null)
      take(GAP)
      expect(take(/,/y) || peek(end))
    }
    return isMap ? Object.fromEntries(entries) : items
  }

  // A lone carriage return, or a line that starts or ends a document.
  expect(!/\r|^(?:---|\.\.\.|\uFEFF)/m.test(text))
  const value = block(-1, true)
  expect(nextIndent() === -1)
  return value
}
