// The ids that Python-Markdown's `attr_list` gives to what is no heading.
import type { MarkdownIt, Token } from 'markdown-it'

const AT_START = /^\{([^\n}]*)\}/g
/** On a block's last line. The end of a `///` block or of an HTML element may follow at once. */
const ON_LAST_LINE = /\n *\{([^\n}]*)\} *(?=$|\n *(?:\/{3}|<\/))/g
const AFTER_WORDS = / \{([^\n{}]*)\} *$/gm
/** After an element that markdown-it takes for text: `++key++`, `==mark==`, `^up^`, `~down~`, `[words][name]`. */
const AFTER_OTHER_ELEMENT = /(?:\+\+|==|[~^]|\]\[[^[\]]*\])\{([^\n{}]*)\}/g
const NO_ELEMENT = /^(?:text|html_inline$|softbreak$|hardbreak$)/

/** The last id among some attributes, as in `: .wide #name` or `id="name"`. */
export function idIn(attributes: string): string | undefined {
  const ids = attributes.matchAll(/(?<=^:?|\s)(?:#|id=["']?)([^\s"'=]+)["']?|"[^"]*"|'[^']*'/g)
  return [...ids].findLast(([, id]) => id)?.[1]
}

/** Records the ids. The HTML stays as it is. */
export function attrList(md: MarkdownIt): void {
  md.core.ruler.before('markmoor_finish', 'attr_list', ({ tokens, Token }) => {
    for (const [index, { children, content }] of tokens.entries()) {
      if (!children || !content.includes('{') || tokens[index - 1]?.type === 'heading_open') continue
      const ofBlock = content.matchAll(isCellOrTerm(tokens, index) ? AFTER_WORDS : ON_LAST_LINE)
      const lists = [...inlineLists(children), ...ofBlock]
      for (const id of lists.flatMap(([, list = '']) => idIn(list) ?? []))
        children.push(Object.assign(new Token('attribute_id', '', 0), { hidden: true, attrs: [['id', id]] }))
    }
  })
}

function inlineLists(children: readonly Token[]): RegExpMatchArray[] {
  return children.flatMap(({ type, content }, at) => {
    if (type !== 'text') return []
    const previous = children[at - 1]
    const followsElement = previous && previous.nesting <= 0 && !NO_ELEMENT.test(previous.type)
    return [...(followsElement ? content.matchAll(AT_START) : []), ...content.matchAll(AFTER_OTHER_ELEMENT)]
  })
}

/** A term is a paragraph that a description follows. */
function isCellOrTerm(tokens: readonly Token[], index: number): boolean {
  const next = tokens[index + 2]
  return /^t[dh]_open$/.test(tokens[index - 1]?.type ?? '') || (next?.tag === 'dd' && next.nesting > 0)
}
