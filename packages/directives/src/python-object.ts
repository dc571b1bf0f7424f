import { type Line, linesOf } from './lines.js'

/** Strings, comments, brackets and line breaks: all that decides where a statement ends. */
const TOKEN = /("""|'''|"|')(?:\\.|(?!\1)[^\\])*\1?|#[^\n]*|\\\n|[()[\]{}\n]/gs
const DEFINITION = /^(?:async +)?(?:def|class) +([^\s(:[]+)/

interface Statement {
  indent: number
  text: string
  /** The numbers of its first and its last line. */
  first: number
  last: number
}

/** The lines of a class or function of a Python file, with its decorators. `Boat.row` names a method. */
export function pythonObject(source: string, name: string): Line[] | undefined {
  let scope = statementsOf(`${source}\n`)
  let own: Statement[] = []
  for (const part of name.split('.')) {
    const indent = scope[0]?.indent ?? 0
    // As in Python, the last definition of a name is the one that counts.
    const head = scope.findLastIndex(
      (each) => each.indent === indent && DEFINITION.exec(each.text)?.[1] === part,
    )
    if (head < 0) return undefined
    const start = scope.findLastIndex(({ text }, index) => index < head && !text.startsWith('@')) + 1
    const end = scope.findIndex((each, index) => index > head && each.indent <= indent)
    own = scope.slice(start, end < 0 ? undefined : end)
    scope = own.slice(head - start + 1)
  }
  return linesOf(source).slice((own[0]?.first ?? 1) - 1, own.at(-1)?.last)
}

function statementsOf(source: string): Statement[] {
  const statements: Statement[] = []
  let [start, first, depth] = [0, 1, 0]
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token))
    if (token !== '\n' || depth > 0) continue
    const text = source.slice(start, index)
    const last = first + text.split('\n').length - 1
    const indent = text.search(/\S/)
    if (indent >= 0 && text[indent] !== '#') statements.push({ indent, text: text.trim(), first, last })
    start = index + 1
    first = last + 1
  }
  return statements
}
