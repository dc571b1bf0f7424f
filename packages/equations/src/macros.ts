import { pageBudget, type RunContext } from '#core'
import { GROUP } from './delimiters.js'
import { withoutComments } from './parse.js'

/** A definition that outlasts its formula. */
interface Macro {
  name: string
  source: string
  /** Its place among the page's definitions. */
  order: number
  /** What `\xdef` and `\let` need: the definitions that were in force where they stand. */
  captured: Macro[] | undefined
}

/** What repeating a definition costs beyond its text, so that long chains of short ones are stopped too. */
const MACRO_COST = 32

const NAME = String.raw`\\(?:[A-Za-z]+(?![A-Za-z])|[^A-Za-z])`
const COMMANDS = new RegExp(NAME, 'g')
// Comments and other commands are matched only to be passed over.
const DEFINITIONS = new RegExp(
  [
    String.raw`(?:\\global\s*)?\\[gex]?def\s*(${NAME})[^{}]{0,80}${GROUP}`,
    String.raw`(?:\\global\s*)?\\let\s*(${NAME})\s*(?:=\s*)?(?:${NAME}|[^\s\\])`,
    String.raw`\\(?:re)?newcommand\*?\s*(?:\{\s*)?(${NAME})\s*(?:\}\s*)?(?:\[(\d)\]\s*)?(${GROUP})`,
    String.raw`\\[^]|%.*`,
  ].join('|'),
  'g',
)
const IS_LASTING = /^\\(?:global|[gx]def|newcommand)/

const state = () => ({ macros: new Map<string, Macro>(), count: 0 })

/**
 * The page's earlier definitions that some TeX needs, to be put before it. Its own are noted for later TeX.
 * So a renderer needs no memory, may be called in any order, and takes nothing to the next page.
 */
export function preambleOf(tex: string, context: RunContext): string {
  const known = context.state(state)
  const needs = (text: string) => {
    const needed = known.count > 0 ? neededBy(text, known.macros) : []
    for (const { source } of needed) context.state(pageBudget).spend(source.length + MACRO_COST)
    return needed
  }
  const needed = needs(tex)
  const declared = new Set<string>()
  for (const { name, written, source } of lastingDefinitions(tex)) {
    const captures = /^(?:\\global\s*)?\\(?:[ex]def|let)/
    const captured = captures.test(source) ? needs(source) : undefined
    known.macros.set(name, { name, source, order: known.count++, captured })
    // `\newcommand` refuses a name that is taken.
    if (written.startsWith('\\newcommand')) declared.add(name)
  }
  return needed.map(({ name, source }) => (declared.has(name) ? '' : `${source} `)).join('')
}

/** A local definition lasts too if its formula has nothing else, since it could have no other use. */
function lastingDefinitions(tex: string): { name: string; written: string; source: string }[] {
  const hasDefinition = /\\(?:[gex]?def|let|(?:re)?newcommand)\b/
  if (!hasDefinition.test(tex)) return []
  const all = [...tex.matchAll(DEFINITIONS)].flatMap(
    ([written, defined, alias, command, count = 0, body]) => {
      const name = defined ?? alias ?? command
      const parameters = '#1#2#3#4#5#6#7#8#9'.slice(0, 2 * Number(count))
      // Unlike `\newcommand`, `\def` does not mind whether the renderer has the name.
      return name ? { name, written, source: command ? `\\def${name}${parameters}${body}` : written } : []
    },
  )
  const rest = tex.replace(DEFINITIONS, (piece, defined, alias, command) =>
    defined || alias || command ? '' : piece,
  )
  return withoutComments(rest) ? all.filter(({ written }) => IS_LASTING.test(written)) : all
}

function neededBy(tex: string, macros: ReadonlyMap<string, Macro>): Macro[] {
  const usedIn = (text: string) => (text.match(COMMANDS) ?? []).flatMap((name) => macros.get(name) ?? [])
  const needed = new Set(usedIn(tex))
  for (const { source, captured } of needed) for (const macro of captured ?? usedIn(source)) needed.add(macro)
  return [...needed].sort((a, b) => a.order - b.order)
}
