// markdown-it-anchor runs last of all, and keeps the ids that it finds. Links and the contents need ids before that.
// So that a site keeps the ids that it has, we ask that plugin's rule which it would make.
import type { MarkdownIt, StateCore } from 'markdown-it'
import type { Options } from '#core'
import { ruleNamed } from './ruler.js'

type CustomStyle = Extract<Options['style'], { slug: unknown }>
type Heading = Parameters<NonNullable<CustomStyle['read']>>[0]

/** The parts of a heading whose tokens have another name. */
const TOKEN_TYPES: Readonly<Record<string, string>> = {
  code: 'code_inline',
  html: 'html_inline',
  math: 'math_inline',
}

/** The style of a parser's markdown-it-anchor, with the options that the site gave it, if the parser has one. */
export function anchorPluginStyle(md: MarkdownIt): CustomStyle | undefined {
  const { ruler } = md.core
  if (!ruleNamed(ruler, 'anchor')) return undefined
  // That plugin reads a title after smart punctuation.
  const rules = ['replacements', 'smartquotes', 'anchor'].flatMap((name) => ruleNamed(ruler, name) ?? [])

  function read({ parts }: Heading): string {
    const state = new md.core.State('', md, {})
    const stop = Symbol()
    let id = ''
    // The rule is stopped once it has an id, before it can call the site's `callback` for a heading of no page.
    addHeadings(state, parts, (_name, value) => {
      id = String(value)
      throw stop
    })
    try {
      for (const rule of rules) rule(state)
    } catch (error) {
      if (error !== stop) throw error
    }
    return id
  }
  return { read, slug: (id) => id }
}

/** Adds a heading of each level, since the plugin may pass over some. */
function addHeadings(
  { tokens, Token }: StateCore,
  parts: Heading['parts'],
  attrSet: (name: string, value: unknown) => void,
): void {
  const children = parts.map(({ kind, value, shown = value }) =>
    Object.assign(new Token(TOKEN_TYPES[kind] ?? kind, '', 0), { content: shown }),
  )
  const content = parts.map(({ value }) => value).join('')
  const title = Object.assign(new Token('inline', '', 0), { content, children })
  for (let level = 1; level <= 6; level++)
    tokens.push(Object.assign(new Token('heading_open', `h${level}`, 1), { attrSet }), title)
}
