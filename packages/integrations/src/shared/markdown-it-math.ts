import type { MarkdownIt, StateBlock } from 'markdown-it'

type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean

/** The type that hides a math plugin's token from Markmoor, which would otherwise take it over. */
const HIDDEN = 'markmoor_plain_math'
/** A label, in TeX or after the dollars, or a reference to one. */
const OUR_MARKUP = /\\(?:label|eqref|ref)\b|\$\$ *(?:\(|\{#)/

/** Leaves each `$$` block that has none of our markup to the site's math plugin, so that its HTML stays as it is. */
export function leavePlainMath(md: MarkdownIt): void {
  const { __rules__: rules } = md.block.ruler as unknown as { __rules__: { name: string; fn: BlockRule }[] }
  md.block.ruler.before('markmoor_block', HIDDEN, (state, start, end) => {
    if (!state.src.startsWith('$$', (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0))) return false
    const count = state.tokens.length
    if (!rules.find(({ name }) => name === 'math_block')?.fn(state, start, end, false)) return false
    if (OUR_MARKUP.test(state.getLines(start, state.line, 0, false))) {
      state.tokens.length = count
      state.line = start
      return false
    }
    for (const token of state.tokens.slice(count)) if (token.type === 'math_block') token.type = HIDDEN
    return true
  })
  md.core.ruler.after('markmoor_results', HIDDEN, ({ tokens }) => {
    for (const token of tokens) if (token.type === HIDDEN) token.type = 'math_block'
  })
}
