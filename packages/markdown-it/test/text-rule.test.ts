import fc from 'fast-check'
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import { defineFeature, rule } from 'markmoor'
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

  test("anchors alone stops only where the parser's own rule does", () => {
    expect(stopsOf(new MarkdownIt().use(anchors))).toEqual(stopsOf(new MarkdownIt()))
  })

  test.each([
    ['anchors', anchors, false],
    ['anchors and linkify', anchors, true],
    ['the preset', markmoor, false],
    ['the preset and linkify', markmoor, true],
  ])('with %s, passing over characters that no rule wants changes no token', (_name, plugin, linkify) => {
    const create = () => new MarkdownIt({ html: true, linkify }).use(plugin, options)
    const [quick, thorough] = [create(), create()]
    thorough.inline.ruler.push('stranger', () => false)
    const pieces = [
      ...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~ \nab1é',
      ...[
        '](x)',
        '~~',
        '&amp;',
        '<b>',
        'https://a.b/c_d_',
        'w3c:/',
        ':sub[',
        ':sup:`',
        '{sub}`',
        '|v|',
        '{{ v }}',
      ],
    ]
    const tokensOf = (md, text) => JSON.stringify(md.parseInline(text, {}))
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 16, size: 'max' }), (text) => {
        expect(tokensOf(quick, text)).toBe(tokensOf(thorough, text))
      }),
      { seed: 1, numRuns: 600 },
    )
  })

  test('a rule or linkify that comes after the first page gets its characters', () => {
    const md = new MarkdownIt().use(anchors)
    const text = 'a=b https://c.org/_d_'
    expect(md.renderInline(text)).toBe('a=b https://c.org/<em>d</em>')
    const linked = new MarkdownIt({ linkify: true }).renderInline(text)
    expect(md.set({ linkify: true }).renderInline(text)).toBe(linked)
    md.inline.ruler.push('no_equals', (state) => state.src[state.pos] === '=' && state.pos++ > 0)
    expect(md.renderInline('a=b')).toBe('ab')
  })

  test('a rule that is turned on for one text gets its characters', () => {
    const md = new MarkdownIt().use(anchors)
    md.inline.ruler.push('no_at', (state) => state.src[state.pos] === '@' && state.pos++ > 0)
    md.disable('no_at').core.ruler.after('inline', 'again', ({ tokens, env }) => {
      md.enable('no_at').inline.parse('c@d', md, env, tokens[1].children)
      md.disable('no_at')
    })
    expect(md.render('a@b ')).toBe('<p>a@bcd</p>\n')
  })

  test("a second parser that is given the page's env stops at markup", () => {
    const [md, second] = [0, 1].map(() => new MarkdownIt().use(markmoor, options))
    md.inline.ruler.push('second', ({ src, pos, env }) => {
      if (src[pos] === '@') second.inline.parse('a |v|', second, env, inner)
      return false
    })
    const inner = []
    md.render('@')
    expect(inner.map(({ content }) => content).join('')).toBe('a 2')
  })

  test("a feature's mark may start with a colon before any character", () => {
    const smile = { starts: ':', pattern: /:\)/, run: () => '☺' }
    const features = [defineFeature({ name: 'smile', setup: () => ({ rules: [rule.mark(smile)] }) })()]
    expect(new MarkdownIt().use(markmoor, { features }).renderInline('a :) b')).toBe('a ☺ b')
  })

  test.each(['before', 'after'])(
    "another plugin's text rule, %s ours, is kept and stops at markup",
    (order) => {
      const shouting = ({ inline }) =>
        inline.ruler.at('text', (state, silent) => {
          const [words] = /^[^*]*/.exec(state.src.slice(state.pos, state.posMax))
          if (!silent) state.pending += words.toUpperCase()
          state.pos += words.length
          return words !== ''
        })
      const md = new MarkdownIt()
      if (order === 'before') md.use(shouting).use(markmoor, options)
      else md.use(markmoor, options).use(shouting)
      expect(md.renderInline('a_b_ |v| *c*')).toBe('A_B_ 2 <em>C</em>')
    },
  )

  test("text stops at a page's own delimiters", () => {
    const md = new MarkdownIt().use(markmoor, options)
    const render = (substitutionDelimiters) =>
      md.renderInline('a «v» ((v))', { markmoor: { substitutionDelimiters } })
    expect([render(['«', '»']), render(['((', '))'])]).toEqual(['a 2 ((v))', 'a «v» 2'])
  })
})
