import { type Block, type Content, type Directive, defineDirective, expectBody, h } from '#core'

// Smart punctuation may have turned the hyphens into a dash already.
const DASH = /^(?:---?(?!-)|[–—])\s*(?=\S)/

/** A quotation. A last paragraph that starts with `--`, `---` or a dash names its source. */
export const epigraph: Directive = defineDirective({
  body: 'markdown',
  run(input, context) {
    expectBody(input, context)
    const { body } = input
    const blocks = body.blocks()
    const source = blocks.length > 1 ? attributionIn(blocks.at(-1)) : undefined
    const quotation = source ? blocks.slice(0, -1).map(({ whole }) => whole) : body
    return h(
      'blockquote',
      { class: 'epigraph' },
      quotation,
      source && h('p', { class: 'attribution' }, '—', source),
    )
  },
})

function attributionIn(block: Block | undefined): Content | undefined {
  if (block?.kind !== 'paragraph') return undefined
  const text = block.inner.text()
  const dash = DASH.exec(text)?.[0]
  const rest = dash === undefined ? undefined : block.inner.withoutStart(dash.length)
  // Nothing is cut when the hyphens are inside other markup, as in `--flag`.
  return rest?.text() === text ? undefined : rest
}
