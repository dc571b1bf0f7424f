import type { MarkdownIt, StateInline } from 'markdown-it'
import { didYouMean, Suggester } from '#core'
import { runOf } from '#markdown-it'

/** `[text][name]` or `[name][]`, but not `list[i][j]`, footnotes, or brackets before a link. */
const REFERENCE =
  /(?<![\w\])])\[(?!\^)((?:[^[\]]|\[[^[\]]{0,999}\]){1,999})\]\[(?!\^)([^[\]]{0,999})\](?![[(])/y

const suggesters = new WeakMap<object, Suggester>()

/** The name of the link that starts where the parser stands, if the page does not define it. */
export function undefinedNameAt(state: StateInline): string | undefined {
  if (state.src[state.pos] !== '[') return undefined
  REFERENCE.lastIndex = state.pos
  const [, text, written] = REFERENCE.exec(state.src) ?? []
  if (text === undefined || REFERENCE.lastIndex > state.posMax) return undefined
  const name = (written || text).trim().replace(/\s+/g, ' ')
  return state.md.utils.normalizeReference(name) in (state.env.references ?? {}) ? undefined : name
}

/** Reports a link whose name has no definition, if it is close to one that has. Other brackets may be plain text. */
export function undefinedNames(md: MarkdownIt): void {
  md.inline.ruler.after('link', 'undefined_name', (state: StateInline, silent: boolean) => {
    const { references } = state.env
    if (silent || !references) return false
    const name = undefinedNameAt(state)
    if (name === undefined) return false

    const suggester =
      suggesters.get(references) ??
      new Suggester(
        Object.keys(references).map((key) => key.toLowerCase()),
        1 / 4,
      )
    suggesters.set(references, suggester)
    const known = suggester.nearest(name)
    const run = runOf(state.env)
    const place = known && run?.inlineInput?.parseOf(state).placeAt(state.pos)
    const message = `The link's name "${name}" is not defined, so it shows as text.${didYouMean(known)}`
    if (place) run?.page.messages.add(place, 'unknown-reference', message, 'warning')
    return false
  })
}
