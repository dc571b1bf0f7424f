import type { MarkdownIt, StateCore, Token } from 'markdown-it'

const ID_IN_BRACES = /\{:? *(?:\.[\w-]+ +)*#([^\s{}"'=<>]+)(?: [^{}]*)?\}/g

/** Records the ids that an attribute plugin would set, as in `**term**{#id}`. The HTML stays as it is. */
export function attributeIds(md: MarkdownIt): void {
  md.core.ruler.before('markmoor_finish', 'attribute_ids', (state) => {
    for (const [index, token] of state.tokens.entries()) {
      if (!token.children || !token.content.includes('{') || state.tokens[index - 1]?.type === 'heading_open')
        continue
      token.children = token.children.flatMap((child, at, all) => [
        child,
        ...idTokens(state, child, all[at - 1]),
      ])
    }
  })
}

/** Braces count at the start of a line, and right after inline markup or a bracketed span. */
function idTokens(state: StateCore, { type, content }: Token, previous: Token | undefined): Token[] {
  if (type !== 'text') return []
  return [...content.matchAll(ID_IN_BRACES)].flatMap(({ 1: id = '', index }) => {
    if (index === 0 ? previous?.type.startsWith('text') : content[index - 1] !== ']') return []
    const token = new state.Token('attribute_id', '', 0)
    token.hidden = true
    token.attrSet('id', id)
    return token
  })
}
