// What other plugins and hosts do around a markdown-it page: its env, nested parses, core rules and renderer rules.
import { inspect } from 'node:util'
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import anchor from 'markdown-it-anchor'
import markmoor from 'markmoor/markdown-it'
import { describe, expect, test, vi } from 'vitest'
import { brief, pick, serve } from '../../../test/support/hosts.js'

const ids = ({ markmoor }) => markmoor.toc.map(({ id }) => id)

describe.each([
  ['15', MarkdownIt15],
  ['14', MarkdownIt14],
])('markdown-it %s', (_, MarkdownIt) => {
  const create = (options) => new MarkdownIt().use(markmoor, options)

  test("in Eleventy, a page's data cannot pass for the host's keys", () => {
    const data = { path: '/blog', frontmatter: 'none', references: 'See below', sfcBlocks: 1 }
    const env = { ...data, page: { inputPath: './a.md' }, substitutions: { v: '1' } }
    const html = create().render('.. _c: /d\n\n|v| [a](#b) {code}`{{ e }}`', env)
    expect(html).toBe('<p>1 <a href="#b">a</a> <code>{{ e }}</code></p>\n')
    expect(env.markmoor.messages[0].file).toBe('./a.md')
  })

  test.each([Object.freeze, Object.seal, Object.preventExtensions])('an env may be closed by %o', (close) => {
    const env = close({ references: close({ OLD: { href: '/old', title: '' } }) })
    const html = create().render('.. _home: /one\n\n# A\n\n[home] [old]', env)
    expect(pick(html, 'a @href')).toEqual(['/one', '/old'])
  })

  test('a sealed env that has the key gets the results', () => {
    const env = Object.seal({ markmoor: { prefix: 'p-' } })
    create().render('# A', env)
    expect(ids(env)).toEqual(['p-a'])
  })

  describe("a nested parse with the page's env", () => {
    test('in a renderer rule leaves the results, and the next page replaces them', () => {
      const md = create()
      md.renderer.rules.fence = (tokens, index, _options, env) => md.render(tokens[index].content, env)
      const env = {}
      expect(pick(md.render('# A\n\n```\n# :sub[B]\n```', env), '#b sub')).toEqual(['B'])
      expect(ids(env)).toEqual(['a'])
      md.render('# C', env)
      expect(ids(env)).toEqual(['c'])
    })

    test.each(['block', 'inline', 'text_join'])('after the rule %s returns to the page', (rule) => {
      const md = create()
      md.core.ruler.after(rule, 'excerpt', ({ src, env }) => src !== '# B' && md.parse('# B', env))
      const env = {}
      expect(md.render('# A\n\n:sub[c]', env)).toBe('<h1 id="a">A</h1>\n<p><sub>c</sub></p>\n')
      expect(ids(env)).toEqual(['a'])
    })

    test('that throws returns to the page too', () => {
      const md = create()
      md.core.ruler.after('block', 'excerpt', ({ src, env }) => {
        if (src === 'bad') throw new Error('Bad excerpt')
        expect(() => md.parse('bad', env)).toThrow('Bad excerpt')
      })
      expect(
        pick(md.render(':::note\n:sub[a] [b](#c)\n:::\n\n.. |d| replace:: e\n\n|d|'), 'aside + p'),
      ).toEqual(['e'])
    })
  })

  test('a role does not reach past the end that another rule has set', () => {
    const md = create()
    md.inline.ruler.before('text', 'first_six', (state) => {
      if (state.src[state.pos] !== '%') return false
      const { pos, posMax } = state
      Object.assign(state, { pos: pos + 1, posMax: pos + 7 })
      md.inline.tokenize(state)
      Object.assign(state, { pos: pos + 7, posMax })
      return true
    })
    expect(md.renderInline('%:sub[a b]')).toBe(':sub[a b]')
  })

  describe('an included file', () => {
    const readFile = serve({ 'b.md': '\n\n\n\n> NAME [c](#d)\n\n::include[e.md]', 'e.md': '\n# E {#f x=y}' })

    test("goes through other plugins' core rules, each once", () => {
      const md = create({ readFile })
      md.core.ruler.before('normalize', 'source', (state) => {
        state.src = state.src.replace('NAME', 'NAME 1')
      })
      md.core.ruler.after('block', 'blocks', ({ tokens }) => {
        for (const token of tokens) if (token.type === 'blockquote_open') token.attrJoin('class', 'alert')
      })
      const html = md.render('::include[b.md]')
      expect([pick(html, 'blockquote'), pick(html, 'blockquote @className')]).toEqual([
        ['NAME 1 c'],
        [['alert']],
      ])
    })

    test("has the directive's lines in its tokens, and its own in messages", () => {
      const env = {}
      const tokens = create({ readFile }).parse('a\n\n::include[b.md]', env)
      expect(tokens.slice(3).flatMap(({ map }) => (map ? [map] : []))).toEqual(Array(5).fill([2, 3]))
      expect(brief(env.markmoor.messages)).toEqual(['broken-link 5:8', 'invalid-option 2:1'])
    })
  })

  test.each(['attrs', 'curly_attributes'])('a core rule named %s gets attributes, while it is on', (name) => {
    const md = create()
    md.core.ruler.before('linkify', name, () => {})
    expect(pick(md.render('# A {#b x=y}'), 'h1')).toEqual(['A {#b x=y}'])
    expect(pick(md.disable(name).render('# A {#b x=y}'), '#b')).toEqual(['A'])
  })

  describe("a title's HTML", () => {
    const entry = { id: 'a-b', level: 1, text: 'A b', html: 'A <tt>b</tt>', children: [] }
    const withRule = (rule) => {
      const md = create().use(anchor, { permalink: anchor.permalink.linkInsideHeader() })
      md.renderer.rules.code_inline = rule
      return md
    }

    test('is rendered once, when it is asked for', () => {
      const rule = vi.fn(() => '<tt>b</tt>')
      const env = {}
      withRule(rule).parse('# A `b`\n\n[](#a-b) {ref}`a-b`', env)
      expect(rule).not.toHaveBeenCalled()
      const [first] = env.markmoor.toc
      expect([first.html, first.html, rule.mock.calls.length]).toEqual([entry.html, entry.html, 1])
    })

    test('prints, clones, serialises and changes as plain data', () => {
      const env = {}
      withRule(() => '<tt>b</tt>').parse('# A `b`', env)
      const { toc } = env.markmoor
      expect([inspect(toc), JSON.stringify(toc)]).toEqual([inspect([entry]), JSON.stringify([entry])])
      expect(structuredClone(toc)).toStrictEqual([entry])
      toc[0].html = 'c'
      expect(toc[0].html).toBe('c')
    })

    test('does without a rule that is asynchronous', () => {
      const md = new MarkdownIt()
      // The method by which markdown-exit's renderer is known.
      md.renderer.renderAsync = async () => ''
      md.use(markmoor).renderer.rules.code_inline = () => Promise.reject(new Error('Too late'))
      const env = {}
      md.parse('# *A* `b`', env)
      expect(env.markmoor.toc[0].html).toBe('<em>A</em> <code>b</code>')
    })
  })
})
