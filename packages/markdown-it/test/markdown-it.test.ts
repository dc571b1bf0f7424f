// What only markdown-it has: its env, its tokens, and its other plugins.
import katex from 'katex'
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import anchor from 'markdown-it-anchor'
import attrs from 'markdown-it-attrs'
import container from 'markdown-it-container'
import frontMatter from 'markdown-it-front-matter'
import texmath from 'markdown-it-texmath'
import markmoor from 'markmoor/markdown-it'
import { describe, expect, test } from 'vitest'
import { brief, pick } from '../../../test/support/hosts.js'

describe.each([
  ['15', MarkdownIt15],
  ['14', MarkdownIt14],
])('markdown-it %s', (_, MarkdownIt) => {
  describe.each(['before', 'after'])('with another plugin %s ours', (order) => {
    const beside = (...other) =>
      order === 'before'
        ? new MarkdownIt().use(...other).use(markmoor)
        : new MarkdownIt().use(markmoor).use(...other)

    test("markdown-it-attrs' ids and attributes are kept", () => {
      const env = {}
      const html = beside(attrs).render(
        '# Tea\n\nText {#tea}\n\n## B {#b data-x=1}\n\n## C {id=see}\n\n[x](#see)',
        env,
      )
      expect(pick(html, '[id] @id')).toEqual(['tea-1', 'tea', 'b', 'see'])
      expect([pick(html, '[data-x]'), env.markmoor.messages]).toEqual([['B'], []])
    })

    test("markdown-it-container's containers stay its own", () => {
      const env = {}
      const html = beside(container, 'warning').render(':::: warning\n:::tip\n:sub[a]\n:::\n::::', env)
      expect([pick(html, 'div.warning > aside.tip sub'), env.markmoor.messages]).toEqual([['a'], []])
    })

    const TITLES = `# A & B\n## A & B\n## Don't -- \`--all\` *"now"*\n### <b>Größe</b> ![a](b.png) [c](d)`

    test.each([
      ['its defaults', {}],
      ['a slug function', { slugify: (text) => text.toUpperCase().replace(/\W+/g, '_') }],
      ['a reader', { getTokensText: (tokens) => tokens.map(({ content }) => content).join('') }],
      ['a permalink', { permalink: anchor.permalink.headerLink() }],
    ])('a site keeps what markdown-it-anchor makes with %s', (_, options) => {
      const settings = { html: true, typographer: true }
      const alone = new MarkdownIt(settings).use(anchor, options).render(TITLES)
      expect(beside(anchor, options).set(settings).render(TITLES)).toBe(alone)
    })

    test("links and the contents know markdown-it-anchor's ids, and its callback hears of each once", () => {
      const heard = []
      const options = {
        level: 2,
        slugify: (text) => `s-${text}`,
        callback: (_, { slug }) => heard.push(slug),
      }
      const env = {}
      const html = beside(anchor, options).render('[[toc]]\n\n## A\n## B {#own}\n\n[](#s-A)', env)
      expect(pick(html, 'a @href')).toEqual(['#s-A', '#own', '#s-A'])
      expect([heard, env.markmoor.messages]).toEqual([['s-A', 'own'], []])
    })

    test('a style that the site names wins over markdown-it-anchor', () => {
      const md = beside(anchor).use(markmoor, { style: 'github' })
      expect(pick(md.render('# A & B'), 'h1 @id')).toEqual(['a--b'])
    })

    test('markdown-it-texmath renders our equations, which keep their labels', () => {
      const env = {}
      const page =
        '$$a$$ (one)\n\n$$\nb\n$$ {#two}\n\n$$\nc\n\nsome words\n$$ (three)\n\n$d$ {eq}`one` {eq}`three`'
      const html = beside(texmath, { engine: katex }).render(page, env)
      expect([pick(html, '.katex').length, pick(html, 'p a')]).toEqual([4, ['(1)', '(3)']])
      expect([pick(html, '.eqno'), env.markmoor.messages]).toEqual([['(1)', '(2)', '(3)'], []])
    })
  })

  test("our output goes through the host's highlighter and renderer rules", () => {
    const md = new MarkdownIt({ highlight: (code, language) => `<i>${language} ${code}</i>` }).use(markmoor)
    md.renderer.rules.image = (tokens, index) => `<b>${tokens[index].attrGet('src')}</b>`
    const html = md.render('.. code-block:: js\n\n   a\n\n.. figure:: b.png')
    expect([pick(html, 'pre i'), pick(html, 'figure b')]).toEqual([['js a'], ['b.png']])
  })

  test("the site's validateLink holds for our links too", () => {
    const md = new MarkdownIt().use(markmoor)
    md.validateLink = (url) => !url.startsWith('ftp:')
    expect(pick(md.render('`a <ftp://example.org>`_ `b <b.md>`_'), 'a[href]')).toEqual(['b'])
  })

  test('tokens have the levels and lines of the page', () => {
    const tokens = new MarkdownIt().use(markmoor).parse('> :::note\n> a\n>\n> ## B\n> :::', {})
    expect(tokens.find(({ type }) => type === 'heading_open')).toMatchObject({ level: 2, map: [3, 4] })
  })

  test("a page's own options go in env.markmoor, and last over a second render", () => {
    const md = new MarkdownIt().use(markmoor)
    const env = { markmoor: { prefix: 'p-' } }
    expect([md.render('# A', env), md.render('# A', env)]).toEqual([
      '<h1 id="p-a">A</h1>\n',
      '<h1 id="p-a">A</h1>\n',
    ])
    expect(md.render('# A')).toBe('<h1 id="a">A</h1>\n')
    expect(Reflect.ownKeys(env)).toEqual(['markmoor'])
  })

  test("renderInline reads roles, and leaves the page's results alone", () => {
    const md = new MarkdownIt().use(markmoor)
    const env = {}
    md.render('# A', env)
    expect([md.renderInline('H:sub[2]O', env), env.markmoor.toc.length]).toEqual(['H<sub>2</sub>O', 1])
  })

  test("Eleventy's env gives the path and the front matter", () => {
    const env = { page: { inputPath: './a.md' }, substitutions: { v: '1' } }
    expect(new MarkdownIt().use(markmoor).render('|v| [a](#b)', env)).toContain('<p>1 ')
    expect(env.markmoor.messages[0].file).toBe('./a.md')
  })

  test('a rule that the site has turned off stays off', () => {
    expect(new MarkdownIt('zero').use(markmoor).render('*a* :sub[b]')).toBe('<p>*a* <sub>b</sub></p>\n')
  })

  test("no words are lost at the host's own nesting limit", () => {
    const env = {}
    const html = new MarkdownIt('commonmark')
      .use(markmoor)
      .render(`${':::note\n'.repeat(25)}core\n${':::\n'.repeat(25)}`, env)
    expect([html.includes('core'), brief(env.markmoor.messages)]).toEqual([true, ['limit-exceeded 18:1']])
  })
})

test('literal braces are kept from Vue, and only where the page is its template', () => {
  const render = (env) =>
    new MarkdownIt15()
      .use(markmoor)
      .render('{code}`{{ a }}` {math}`x^{{2}}` :sub[{{ count }}] {code}`b`', env)
  expect(pick(render({ sfcBlocks: {} }), '[v-pre]')).toEqual(['{{ a }}', 'x^{{2}}'])
  expect(pick(render({}), '[v-pre]')).toEqual([])
})

test("a page's own `toc` option holds for a second render, though a result has taken its place", () => {
  const md = new MarkdownIt15().use(markmoor)
  const env = { markmoor: { toc: { minLevel: 2 } } }
  for (const _ of [1, 2, 3]) expect(pick(md.render('# A\n## B\n\n[[toc]]', env), 'nav a')).toEqual(['B'])
})

test('contents whose levels are the wrong way round are refused', () => {
  expect(() => new MarkdownIt15().use(markmoor, { toc: { minLevel: 5, maxLevel: 2 } })).toThrow(/at most/)
})

test.each([MarkdownIt15, MarkdownIt14])('a preset that turns our rules off loses no words', (MarkdownIt) => {
  expect(new MarkdownIt().use(markmoor).configure('commonmark').render('# a *b*')).toBe(
    '<h1>a <em>b</em></h1>\n',
  )
})

test.each([':::note\n---\nwords\n:::', '::include[a.md]'])(
  'markdown-it-front-matter leaves %j its rule',
  (page) => {
    const md = new MarkdownIt15().use(frontMatter, () => {}).use(markmoor, { readFile: () => '---\nwords' })
    expect(pick(md.render(page), 'hr + p')).toEqual(['words'])
  },
)

test.each([MarkdownIt15, MarkdownIt14])("the typographer reaches a substitution's words", (MarkdownIt) => {
  const md = new MarkdownIt({ typographer: true }).use(markmoor, { substitutions: { v: `"a" -- b` } })
  expect(md.render('Get |v|')).toBe('<p>Get “a” – b</p>\n')
  expect(md.parse('Get |v|', {})[1].content).toBe('Get |v|')
})

test("a page's targets do not stay in its env", () => {
  const md = new MarkdownIt15().use(markmoor)
  const env = {}
  md.render('.. _home: /one\n\n(setup)=\n# A', env)
  expect(pick(md.render('.. _home: /two\n\n[home] [setup]', env), 'a @href')).toEqual(['/two'])
})
