// Footnote plugins write their ids in renderer rules, and take no prefix. So what those rules return is changed.
import type { MarkdownIt, Token } from 'markdown-it'
import { escapeHtml, type Page } from '#core'

type Rules = MarkdownIt['renderer']['rules']

const WITH_IDS = new Set(['footnote_ref', 'footnote_open', 'footnote_anchor'])
const ID_OR_LINK = /(\sid="|\shref="#)([^"]+)/g

/** The page is kept on its tokens, so that it follows copies and they can be rendered with any env. */
const PAGE: unique symbol = Symbol('markmoor page')
type FootnoteToken = Token & { [PAGE]?: Page }

const wrappers = new WeakSet<object>()

/** Has the footnotes among a page's tokens get its prefix, if it has one. */
export function prefixFootnotes(md: MarkdownIt, page: Page, tokens: readonly FootnoteToken[]): void {
  if (!page.ids.slugger.prefix) return
  for (const token of tokens) {
    if (token.children) prefixFootnotes(md, page, token.children)
    if (!WITH_IDS.has(token.type)) continue
    token[PAGE] = page
    // Only now is it sure that the footnote plugin, and the site, have set their rules.
    wrap(md.renderer.rules, token.type)
  }
}

function wrap(rules: Rules, type: string): void {
  const rule = rules[type]
  if (!rule || wrappers.has(rule)) return
  const wrapper: typeof rule = (tokens, index, ...rest) => {
    const html = rule(tokens, index, ...rest)
    const ids = (tokens[index] as FootnoteToken)[PAGE]?.ids
    // A rule of markdown-exit may give a promise.
    if (!ids || typeof html !== 'string') return html
    return html.replace(ID_OR_LINK, (_, start, id) => start + escapeHtml(ids.idOfFootnote(id)))
  }
  wrappers.add(wrapper)
  rules[type] = wrapper
}
