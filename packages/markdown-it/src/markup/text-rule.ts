import type { MarkdownIt, StateInline } from 'markdown-it'
import { escapeRegExp, type Syntax } from '#core'
import { wrapRule } from '../ruler.js'
import { runOf } from '../run.js'
import { inlineTextOf } from './role-rule.js'

type InlineRule = (state: StateInline, silent: boolean) => boolean

/** The characters at which markdown-it's text rule stops by itself. */
const TERMINATORS = '\n!#$%&*+-:<=>@[\\]^_`{}~'

/** How text is read under one syntax. */
interface TextPatterns {
  readonly syntax: Syntax
  /** Has a 1 at the code of each ASCII character that `plain` does not take. A look here is faster than a match. */
  readonly ends: Uint8Array
  /** Takes text up to a terminator, or to where our markup can start. */
  readonly plain: RegExp
  /** Finds the characters with which our markup can start, and which are no terminators. */
  readonly stops: RegExp
}

/** Makes the text rule stop at `|` and the like. markdown-it's own is replaced, and another plugin's is kept. */
export function stopTextAtMarkup({ inline }: MarkdownIt): void {
  const [stockRule] = new (inline.constructor as new () => typeof inline)().ruler.getRules('')
  const bySyntax = new WeakMap<Syntax, TextPatterns>()
  let latest: TextPatterns | undefined
  wrapRule(
    inline.ruler,
    'text',
    (original): InlineRule =>
      (state, silent) => {
        const run = runOf(state.env)
        if (!run?.inlineInput) return original(state, silent)
        const { syntax } = run.page
        if (latest?.syntax !== syntax) {
          latest = bySyntax.get(syntax) ?? patternsOf(syntax)
          bySyntax.set(syntax, latest)
        }
        if (original === stockRule) return readPlain(state, silent, latest)
        const { pos, posMax } = state
        const stop = inlineTextOf(run.inlineInput.parseOf(state)).search(latest.stops, pos)
        if (stop === pos) return false
        if (stop > pos) state.posMax = Math.min(stop, posMax)
        const hasRead = original(state, silent)
        state.posMax = posMax
        return hasRead
      },
  )
}

function patternsOf(syntax: Syntax): TextPatterns {
  const inClass = (characters: string) => escapeRegExp(characters).replaceAll('-', '\\x2d')
  const starts = [...syntax.inlineStarts].map((code) => String.fromCharCode(code))
  const stops = inClass(starts.filter((start) => !TERMINATORS.includes(start)).join(''))
  const ends = new Uint8Array(128)
  for (const end of [...TERMINATORS, ...starts]) ends[end.charCodeAt(0)] = 1
  return {
    syntax,
    ends,
    plain: new RegExp(`[^${inClass(TERMINATORS)}${stops}]*`, 'y'),
    stops: new RegExp(`[${stops}]`, 'g'),
  }
}

function readPlain(state: StateInline, silent: boolean, { ends, plain }: TextPatterns): boolean {
  const { src, pos } = state
  if (ends[src.charCodeAt(pos)] === 1) return false
  plain.lastIndex = pos
  plain.test(src)
  const end = Math.min(plain.lastIndex, state.posMax)
  if (end <= pos) return false
  if (!silent) state.pending += src.slice(pos, end)
  state.pos = end
  return true
}
