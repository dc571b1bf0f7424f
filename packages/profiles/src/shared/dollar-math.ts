import type { MarkdownIt, StateInline } from 'markdown-it'

const MATH = /\$\$[^$]+\$\$|\$(?![\s\d])[^$\n]+(?<![\s\\])\$(?!\w)/y

/** Reads `$…$` and `$$…$$` as text, for a generator that has math of its own: `$f[i](x)$` holds no link. */
export function dollarMath(md: MarkdownIt): void {
  md.inline.ruler.before('escape', 'dollar_math', (state: StateInline, silent: boolean) => {
    if (state.src[state.pos] !== '$') return false
    MATH.lastIndex = state.pos
    const [math] = MATH.exec(state.src) ?? []
    if (!math || state.pos + math.length > state.posMax || math.includes('`')) return false
    if (!silent) state.pending += math
    state.pos += math.length
    return true
  })
}
