import { codeBlock, type Directive, defineDirective } from '#markmoor'
import { dedent } from '../shared/lines.js'

/** Explicit markup that is no directive, target or footnote. */
const COMMENT = /^\.\.(?:\s+(?![\s_[]|.*::)|$)/

/** reStructuredText, as far as it is our directives and roles. Other explicit markup is shown as code. */
export const evalRst: Directive = /* @__PURE__ */ defineDirective({
  body: 'verbatim',
  run: ({ body, bodyLine }, { parseBlocks }) =>
    chunksOf(dedent(body.split('\n'))).map(({ lines, line }) => {
      if (COMMENT.test(lines[0] ?? '')) return undefined
      const source = lines.join('\n').trimEnd()
      const content = parseBlocks(source, { line: bodyLine + line })
      const [first] = content.blocks()
      return first?.kind === 'paragraph' && first.inner.text().startsWith('.. ')
        ? codeBlock(source, 'rst')
        : content
    }),
})

/** Each piece of explicit markup with its indented lines, and each run of other text. */
function chunksOf(lines: readonly string[]): { lines: string[]; line: number }[] {
  const chunks: { lines: string[]; line: number }[] = []
  const isExplicit = (text = '') => /^\.\.(?:\s|$)/.test(text)
  for (const [line, text] of lines.entries()) {
    const last = chunks.at(-1)
    const endsMarkup = /^\S/.test(text) && isExplicit(last?.lines[0])
    if (last && !endsMarkup && !isExplicit(text)) last.lines.push(text)
    else chunks.push({ lines: [text], line })
  }
  return chunks
}
