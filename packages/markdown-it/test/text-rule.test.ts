import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import markmoor, { anchors } from 'markmoor/markdown-it'
import { describe, expect, test } from 'vitest'

const options = { substitutions: { v: '2' } }

describe.each([
  [14, MarkdownIt14],
  [15, MarkdownIt15],
])('markdown-it %i', (_version, MarkdownIt) => {
  /** The characters at which a rule that follows `text` gets its turn. */
  function stopsOf(md) {
    const stops = []
    md.inline.ruler.after('text', 'watch', ({ src, pos }) => void stops.push(src[pos]))
    for (let code = 1; code < 300; code++) md.renderInline(`a${String.fromCharCode(code)}b`)
    return stops
  }

  test("text stops where the parser's own rule does, and at a pipe", () => {
    const stops = stopsOf(new MarkdownIt().use(markmoor))
    expect(stops).toContain('|')
    expect(stops.filter((stop) => stop !== '|')).toEqual(stopsOf(new MarkdownIt()))
  })

  test('anchors alone leaves the text rule as it is', () => {
    const textRule = (md) => md.inline.ruler.getRules('')[0]
    expect(textRule(new MarkdownIt().use(anchors))).toBe(textRule(new MarkdownIt()))
  })

  test("another plugin's text rule is kept, and stops at markup", () => {
    const md = new MarkdownIt()
    md.inline.ruler.at('text', (state, silent) => {
      const [words] = /^[^*]*/.exec(state.src.slice(state.pos, state.posMax))
      if (!silent) state.pending += words.toUpperCase()
      state.pos += words.length
      return words !== ''
    })
    expect(md.use(markmoor, options).renderInline('a_b_ |v| *c*')).toBe('A_B_ 2 <em>C</em>')
  })

  test("text stops at a page's own delimiters", () => {
    const md = new MarkdownIt().use(markmoor, options)
    const render = (substitutionDelimiters) =>
      md.renderInline('a «v» ((v))', { markmoor: { substitutionDelimiters } })
    expect([render(['«', '»']), render(['((', '))'])]).toEqual(['a 2 ((v))', 'a «v» 2'])
  })
})
