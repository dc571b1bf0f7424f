import type { Env, MarkdownIt, Token } from 'markdown-it'
import { during, type Renderer } from '../calls.js'

type Rules = Renderer['rules']
type Rule = NonNullable<Rules[string]>

const stockRenderers = new WeakMap<MarkdownIt, Renderer>()

/** A title's HTML by the site's renderer rules. A rule that answers with a promise is passed over. */
export function renderTitle(md: MarkdownIt, tokens: Token[], env: Env): string {
  const { rules, renderAsync }: Renderer = md.renderer
  const atOnce =
    (type: string): Rule =>
    (...args) => {
      const html: unknown = rules[type]?.(...args)
      if (typeof html === 'string') return html
      // If the rule fails, the render of the page says so.
      Promise.resolve(html).catch(() => {})
      return stockRule(md, type)(...args)
    }
  return during(env, () =>
    renderAsync ? renderWith(md, tokens, env, atOnce) : md.renderer.renderInline(tokens, md.options, env),
  )
}

/** A title's HTML without the site's renderer rules, which must not run while a page is parsed. */
export function renderStockTitle(md: MarkdownIt, tokens: Token[], env: Env): string {
  return renderWith(md, tokens, env, (type) => stockRule(md, type))
}

/** The HTML of some tokens, unless the site has changed how they are rendered. */
export function renderIfStock(md: MarkdownIt, tokens: Token[], env: Env): string | undefined {
  const { renderer } = md
  const stock = stockRendererOf(md)
  const isStock =
    renderer.renderInline === stock.renderInline &&
    tokens.every(({ type }) => renderer.rules[type] === stock.rules[type])
  return isStock ? stock.renderInline(tokens, md.options, env) : undefined
}

function renderWith(md: MarkdownIt, tokens: Token[], env: Env, ruleOf: (type: string) => Rule): string {
  const rules = Object.fromEntries(tokens.map(({ type }) => [type, ruleOf(type)]))
  const renderer: Renderer = Object.assign(Object.create(md.renderer), { rules })
  return renderer.renderInline(tokens, md.options, env)
}

/** The rule that a new renderer has. A plugin's own token, such as math or an emoji, shows its text. */
function stockRule(md: MarkdownIt, type: string): Rule {
  const asText: Rule = (tokens, index, options, _env, renderer) => {
    const { content } = tokens[index] as Token
    return content ? md.utils.escapeHtml(content) : renderer.renderToken(tokens, index, options)
  }
  return stockRendererOf(md).rules[type] ?? asText
}

function stockRendererOf(md: MarkdownIt): Renderer {
  if (!stockRenderers.has(md)) stockRenderers.set(md, new (md.renderer.constructor as new () => Renderer)())
  return stockRenderers.get(md) as Renderer
}
