import { type Directive, defineDirective } from '#markmoor'

const OF_HTML = ['html', 'format_html', 'builder_html']

/** More could nest deep enough to overflow the stack. */
const MOST_TOKENS = 500

/** A body that is shown only if an expression of tags holds, such as `html and not draft`. */
export function onlyDirective(ownTags: readonly string[]): Directive {
  const tags = new Set([...OF_HTML, ...ownTags])
  return defineDirective({
    arguments: { required: 1, spaces: true },
    body: 'markdown',
    run({ args: [expression], body }, { fail }) {
      const isShown =
        holds(expression, tags) ??
        fail('invalid-argument', `"${expression}" is no expression of tags, and, or and not.`)
      return isShown && body
    },
  })
}

/** Gives nothing for an expression that is malformed. */
function holds(expression: string, tags: ReadonlySet<string>): boolean | undefined {
  const tokens = (expression.match(/[()]|[^\s()]+/g) ?? []).reverse()
  if (tokens.length > MOST_TOKENS) return undefined
  let isMalformed = false
  const take = (token: string) => tokens.at(-1) === token && tokens.pop() !== undefined
  function list(joiner: string, item: () => boolean): boolean[] {
    const values = [item()]
    while (take(joiner)) values.push(item())
    return values
  }
  const either = (): boolean => list('or', () => list('and', single).every(Boolean)).some(Boolean)
  function single(): boolean {
    if (take('not')) return !single()
    if (!take('(')) {
      const tag = tokens.pop() ?? ''
      isMalformed ||= !/^(?!(?:and|or)$)[\w-]+$/.test(tag)
      return tags.has(tag)
    }
    const value = either()
    isMalformed ||= !take(')')
    return value
  }
  const value = either()
  return isMalformed || tokens.length > 0 ? undefined : value
}
