// The expressions of `:filter:`, which are a small part of Python. They are parsed here, and never run as code.
import type { Entry } from './bibtex/entry.js'
import { invertedName } from './bibtex/names.js'

/** What a filter can ask of an entry. */
export interface Candidate {
  entry: Entry
  /** The page of the bibliography, without its extension. */
  docname: string
  /** The pages that cite the entry. */
  docnames: readonly string[]
}

/** A list stands for a set. */
type Value = string | boolean | readonly string[]
type Expression = (candidate: Candidate) => Value
type Operation = (left: Value, right: Value) => Value

const TOKEN = /r?"[^"]*"|r?'[^']*'|not\s+in\b|[\w]+|[<>=!]=|\S/g

const itemsOf = (value: Value) => (typeof value === 'object' ? value : [String(value)])
const isTrue = (value: Value) => (typeof value === 'boolean' ? value : value.length > 0)
const isIn: Operation = (left, right) => typeof right !== 'boolean' && right.includes(String(left))

/** Sets are ordered by what they hold, and texts by their letters. */
const isAtMost: Operation = (left, right) =>
  typeof left === 'object' ? left.every((item) => itemsOf(right).includes(item)) : left <= right
const isEqual: Operation = (left, right) => isAtMost(left, right) && isAtMost(right, left)

/** From the loosest to the tightest. `not` comes between `and` and the comparisons. */
const LEVELS: readonly (Readonly<Record<string, Operation>> | 'not')[] = [
  { or: (left, right) => isTrue(left) || isTrue(right) },
  { and: (left, right) => isTrue(left) && isTrue(right) },
  'not',
  {
    '==': isEqual,
    '!=': (left, right) => !isEqual(left, right),
    '<=': isAtMost,
    '>=': (left, right) => isAtMost(right, left),
    '<': (left, right) => isAtMost(left, right) && !isEqual(left, right),
    '>': (left, right) => isAtMost(right, left) && !isEqual(left, right),
    in: isIn,
    'not in': (left, right) => !isIn(left, right),
  },
  { '|': (left, right) => [...itemsOf(left), ...itemsOf(right)] },
  { '&': (left, right) => itemsOf(left).filter((item) => itemsOf(right).includes(item)) },
]

const NAMES: Readonly<Record<string, Expression>> = {
  True: () => true,
  False: () => false,
  type: ({ entry }) => entry.type,
  key: ({ entry }) => entry.key.toLowerCase(),
  cited: ({ docnames }) => docnames.length > 0,
  docname: ({ docname }) => docname,
  docnames: ({ docnames }) => docnames,
  author: ({ entry }) => entry.authors.map(invertedName).join(' and '),
  editor: ({ entry }) => entry.editors.map(invertedName).join(' and '),
}

/** Reads a filter. Throws an error that says what is expected. */
export function readFilter(text: string): (candidate: Candidate) => boolean {
  const tokens = (text.match(TOKEN) ?? []).reverse()
  const take = (token: string) => tokens.at(-1) === token && Boolean(tokens.pop())
  const fail = (what: string): never => {
    throw new Error(`expected ${what} ${tokens.length > 0 ? `in place of ${tokens.at(-1)}` : 'at its end'}`)
  }

  function quoted(): string {
    const token = /^r?["'].*["']$/s.test(tokens.at(-1) ?? '')
      ? (tokens.pop() as string)
      : fail('a text in quotes')
    return token.startsWith('r') ? token.slice(2, -1) : token.slice(1, -1).replaceAll('\\\\', '\\')
  }

  function operand(): Expression {
    if (take('(')) {
      const inner = expression(0)
      return take(')') ? inner : fail('")"')
    }
    if (take('{')) {
      const items = [quoted()]
      while (take(',') && tokens.at(-1) !== '}') items.push(quoted())
      return take('}') ? () => items : fail('"}"')
    }
    const name = tokens.at(-1) ?? ''
    if (/^[a-z]\w*$/i.test(name) && take(name))
      return Object.hasOwn(NAMES, name)
        ? (NAMES[name] as Expression)
        : ({ entry }) => entry.fields[name.toLowerCase()] ?? ''
    const constant = quoted()
    return () => constant
  }

  function expression(level: number): Expression {
    const operations = LEVELS[level]
    if (operations === 'not' && take('not')) {
      const negated = expression(level)
      return (candidate) => !isTrue(negated(candidate))
    }
    if (operations === 'not') return expression(level + 1)
    if (!operations) {
      const searched = operand()
      const pattern = take('%') && patternOf(quoted())
      return pattern ? (candidate) => pattern.test(String(searched(candidate))) : searched
    }
    let whole = expression(level + 1)
    for (;;) {
      const operator = tokens.at(-1)?.replace(/\s+/, ' ') ?? ''
      if (!Object.hasOwn(operations, operator)) return whole
      tokens.pop()
      const [left, operation, right] = [whole, operations[operator] as Operation, expression(level + 1)]
      whole = (candidate) => operation(left(candidate), right(candidate))
    }
  }

  const filter = expression(0)
  if (tokens.length > 0) fail('an operator')
  return (candidate) => isTrue(filter(candidate))
}

/** A page may come from a stranger, so a pattern that could search for very long is refused. */
function patternOf(source: string): RegExp {
  const bare = source.replace(/\\\D|\[[^\]]*\]/g, 'x')
  const choices = bare.match(/[*+?{]|\)/g)?.length ?? 0
  if (/\)[*+{]|\\\d/.test(bare) || choices > 6 || (bare.match(/[*+{]/g)?.length ?? 0) > 2)
    throw new Error('expected a simpler pattern, with at most two repeats and no repeated group')
  return new RegExp(source, 'i')
}
