import { internals, type RunContext } from '#core'
import { GROUP } from './delimiters.js'

/** A global definition, such as `\gdef\v{…}`. */
interface Macro {
  source: string
  /** Its place among the page's definitions. */
  order: number
  /** What `\xdef` and `\let` need: the definitions that were in force where they stand. */
  captured: Macro[] | undefined
}

const NAME = String.raw`\\(?:[A-Za-z]+(?![A-Za-z])|[^A-Za-z])`
const COMMANDS = new RegExp(NAME, 'g')
// Comments and other commands are matched only to be passed over.
const DEFINITIONS = new RegExp(
  [
    String.raw`\\(?:global\s*\\(e?)def|(?:g|(x))def)\s*(${NAME})[^{}]{0,80}${GROUP}`,
    String.raw`\\global\s*\\let\s*(${NAME})\s*(?:=\s*)?(?:${NAME}|[^\s\\])`,
    String.raw`\\[^]|%.*`,
  ].join('|'),
  'g',
)

const state = () => ({ macros: new Map<string, Macro>(), count: 0 })

/**
 * The page's earlier global definitions that some TeX needs, to be put before it. Its own are noted for later TeX.
 * So a renderer needs no memory, may be called in any order, and takes nothing to the next page.
 */
export function preambleOf(tex: string, context: RunContext): string {
  const { page } = internals(context)
  const known = page.state(state)
  const needs = (text: string) => {
    const needed = neededBy(text, known.macros)
    page.budget.spend(needed.reduce((sum, { source }) => sum + source.length, 0))
    return needed
  }
  const preamble = known.count > 0 ? needs(tex).map(({ source }) => `${source} `) : []
  if (!/def|\\global/.test(tex)) return preamble.join('')
  for (const [source, edef, xdef, defined, alias] of tex.matchAll(DEFINITIONS)) {
    const name = defined ?? alias
    if (!name) continue
    const captured = edef || xdef || alias ? needs(source) : undefined
    known.macros.set(name, { source, order: known.count++, captured })
  }
  return preamble.join('')
}

function neededBy(tex: string, macros: ReadonlyMap<string, Macro>): Macro[] {
  const usedIn = (text: string) => (text.match(COMMANDS) ?? []).flatMap((name) => macros.get(name) ?? [])
  const needed = new Set(usedIn(tex))
  for (const { source, captured } of needed) for (const macro of captured ?? usedIn(source)) needed.add(macro)
  return [...needed].sort((a, b) => a.order - b.order)
}
