import type { MarkdownIt, Token } from 'markdown-it'
import type { Syntax } from '#core'
import { DIRECTIVE_CLOSE, DIRECTIVE_OPEN, runOf } from '#markdown-it'
import type { PageReading } from '../profile/page-reading.js'

/** What a link, an image, a tag, an id in braces or a stray directive cannot do without. */
const MAY_MATTER = /[[<{]|::/

/** Saves the work that only HTML needs: most texts hold no link, id or markup of ours, and stay unparsed. */
export function skim(md: MarkdownIt, reading: PageReading): void {
  const normalizeLink = md.normalizeLink.bind(md)
  md.normalizeLink = (url) => (/^https?:\/\//.test(url) ? url : normalizeLink(url))
  const parseInline = md.inline.parse.bind(md.inline)
  md.inline.parse = (text, ...rest) => (text === '' ? undefined : parseInline(text, ...rest))

  md.core.ruler.before('inline', 'skim', ({ tokens, env }) => {
    const run = runOf(env)
    // An included file may stand in a directive's body.
    if (!run || run.input.source !== run.page.source) return
    const { syntax } = run.page
    // Headings are titles, and a directive may make one of any text in its body.
    let depth = 0
    for (const token of tokens) {
      const { type } = token
      if (type === DIRECTIVE_OPEN || type === 'heading_open') depth++
      else if (type === DIRECTIVE_CLOSE || type === 'heading_close') depth--
      else if (type === 'inline' && depth === 0 && !matters(token, syntax, reading)) token.content = ''
    }
  })
}

function matters(token: Token, { inlineRules }: Syntax, { needsText }: PageReading): boolean {
  const { content } = token
  return (
    MAY_MATTER.test(content) ||
    inlineRules.some(({ hint }) => hint.test(content)) ||
    needsText?.(token) === true
  )
}
