import { evaluateSync } from '@mdx-js/mdx'
import { fromHtml } from 'hast-util-from-html'
import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import attrs from 'markdown-it-attrs'
import contents from 'markdown-it-table-of-contents'
import { createSlugger } from 'markmoor/slug'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { pick, shape } from '../../../test/support/hosts.js'
import forMarkdownIt from '../src/markdown-it.js'
import forRehype from '../src/rehype.js'
import forRemark from '../src/remark.js'
import { hosts } from './hosts.js'

const IDS = ':is(h1, h2, h3):not(.sr-only) @id'

describe.each(Object.entries(hosts))('%s', (_, host) => {
  const ids = (source, options, page) => pick(host(options)(source, page).html, IDS)
  const expectHtml = (source, options, html) => expect(shape(host(options)(source).html)).toEqual(shape(html))

  test.each([
    ['# A\n# A\n# A 1', {}, ['a', 'a-1', 'a-1-1']],
    ['# A\n# B {#a}\n# C {#a}', {}, ['a-2', 'a', 'a-1']],
    ['# A\n# B', { reserved: ['a'] }, ['a-1', 'b']],
    ['# A\n# B {#c}\n# D {#x-e}', { prefix: 'x-' }, ['x-a', 'x-c', 'x-e']],
    ['# A\n## A\n# B {#c}', { levels: [2] }, [undefined, 'a', 'c']],
    ['# ???\n# Section\n#', {}, ['section-1', 'section', '-1']],
    ['# A & b\n# A & b', { style: { name: 'python-markdown', separator: '_' } }, ['a_b', 'a_b_1']],
    ['# A b', { style: { slug: (text) => text.toUpperCase() } }, ['A B']],
    ['# A\n## B', { text: ({ level, text }) => (level === 1 ? `The ${text}` : undefined) }, ['the-a', 'b']],
    ['# A (#x)\n# B {#y}', { idSyntax: ['parens'] }, ['x', 'b-y']],
    ['# [A](b) `c`', { style: 'hugo' }, ['ab-c']],
    ['# A &amp; &copy; b', { style: 'vitepress' }, ['a-amp-copy-b']],
    ['\uFEFF\n# A \\{#x}\r\n\r\nB\r\nc {#y}\r\n--\r\n', {}, ['a-x', 'y']],
  ])('%j with %j', (source, options, wanted) => {
    expect(ids(source, options)).toEqual(wanted)
  })

  test.each([
    ['# A {#__init__}', '<h1 id="__init__">A</h1>'],
    ['# *A* {: #x } ##', '<h1 id="x"><em>A</em></h1>'],
    ['# A <!-- #x -->', '<h1 id="x">A</h1>'],
    ['# {a} b {#x .c lang=de onclick="go()" style=x}', '<h1 id="x" class="c" lang="de">{a} b</h1>'],
    ['# A `{#x}`', '<h1 id="a-x">A <code>{#x}</code></h1>'],
    ['# A {b}', '<h1 id="a-b">A {b}</h1>'],
  ])('reads the end of %j', (source, html) => expectHtml(source, {}, html))

  test('adds headingAttributes to those that a heading has', () => {
    expectHtml(
      '# A {.b}',
      { headingAttributes: { class: 'c', tabindex: -1 } },
      '<h1 id="a" class="b c" tabindex="-1">A</h1>',
    )
  })

  const LINK = '<a href="#a" class="header-anchor" aria-label="Permalink to A">#</a>'
  test.each([
    [true, `<h1 id="a">A ${LINK}</h1>`],
    ['before', `<h1 id="a">${LINK} A</h1>`],
    ['wrap', '<h1 id="a"><a href="#a" class="header-anchor">A</a></h1>'],
    ['beside', `<div class="header-wrapper"><h1 id="a">A</h1>${LINK}</div>`],
    [{ placement: 'beside-before', group: false }, `${LINK}<h1 id="a">A</h1>`],
    [{ placement: 'beside', group: { tag: 'header' } }, `<header><h1 id="a">A</h1>${LINK}</header>`],
    [
      { symbol: '<b>', class: 'c', label: '"{title}"' },
      '<h1 id="a">A <a href="#a" class="c" aria-label="&quot;A&quot;">&lt;b></a></h1>',
    ],
    [
      {
        placement: 'wrap',
        attributes: { 'data-a-b': 1, hidden: false },
        content: [{ html: '<i></i>' }, '&'],
      },
      '<h1 id="a"><a data-a-b="1" href="#a">A<i></i>&amp;</a></h1>',
    ],
    [() => false, '<h1 id="a">A</h1>'],
  ])('permalink: %j', (permalink, html) => expectHtml('# A', { permalink }, html))

  test.each(['# [A](b)', '# <a href="b">A</a>', '# A[^n]\n\n[^n]: B'])('nests no link in %j', (source) => {
    expect(pick(host({ permalink: 'wrap' })(source).html, 'h1 > .header-anchor')).toEqual(['#'])
  })

  test('lists the headings, and calls back with each', () => {
    const seen = []
    const options = {
      permalink: true,
      levels: [1, 2],
      callback: ({ id, writtenId }) => seen.push([id, writtenId]),
    }
    expect(host(options)('# A *b* `c`\n### D\n## E {#f}').headings).toEqual([
      { id: 'a-b-c', level: 1, text: 'A b c' },
      { id: 'f', level: 2, text: 'E' },
    ])
    expect(seen).toEqual([
      ['a-b-c', undefined],
      ['f', 'f'],
    ])
  })

  test("a page has its own style and prefix, but no permalink's HTML", () => {
    const page = { style: 'python-markdown', prefix: 'p-', permalink: { content: { html: '<script>' } } }
    expect(host()('# A & b', page).html).toMatch(/^<h1 id="p-a-b">A [^<]* b<\/h1>\s*$/)
  })

  test('the parts that share a slugger keep their ids when they are rendered again', () => {
    const slugger = createSlugger()
    const parts = [
      ['# A\n# A\n# B {#x}\n# ?', { path: 'a.md' }],
      ['# A\n# C {#x}', { path: 'a.md' }],
      ['# A', { path: 'a.md' }],
      ['# A', { path: 'b.md' }],
    ]
    const render = ([source, page]) => ids(source, { slugger, reserved: ['r'] }, page)
    const wanted = [['a', 'a-1', 'x', 'section'], ['a-2', 'x-1'], ['a-3'], ['a-4']]
    expect(parts.map(render)).toEqual(wanted)
    expect(parts.toReversed().map(render)).toEqual(wanted.toReversed())
    slugger.reset()
    expect(render(parts[3])).toEqual(['a'])
  })

  test('snippets with no path get ids of their own, even with the same text', () => {
    const slugger = createSlugger()
    expect(['# A', '# A'].flatMap((source) => ids(source, { slugger }))).toEqual(['a', 'a-1'])
  })

  test.each([
    [{ level: 2 }, /Unknown option "level".*levels/],
    [{ levels: 2 }, /"levels" must be an array, not a number/],
    [{ levels: [7] }, /level "7".*1, 2, 3/],
    [{ style: 'gitlab' }, /gitlab.*github, github-slugger/],
    [{ idSyntax: ['curly'] }, /curly.*braces, comment, parens/],
    [{ permalink: 'append' }, /append.*after, before, wrap/],
    [{ permalink: { text: '#' } }, /Unknown option "text" for permalink.*symbol/],
    [{ slugger: {} }, /createSlugger/],
    [{ callback: true }, /must be a function/],
  ])('refuses %j', (options, message) => {
    expect(() => host(options)('')).toThrow(message)
  })
})

describe('beside other markdown-it plugins', () => {
  const both = (plugin) => [
    new MarkdownIt().use(plugin).use(forMarkdownIt),
    new MarkdownIt().use(forMarkdownIt).use(plugin),
  ]

  test('keeps the ids that markdown-it-anchor has made', () => {
    expect(pick(both(anchor)[0].render('# Why?\n# Why?\n# A {#x}'), IDS)).toEqual(['why%3F', 'why%3F-1', 'x'])
  })

  test('leaves to markdown-it-attrs what it has read, and repeats none of its ids', () => {
    for (const md of both(attrs))
      expect(shape(md.render('# A\n# {b} {.c target=d}\n\nE {#a}'))).toEqual(
        shape('<h1 id="a-1">A</h1><h1 id="b" class="c" target="d">{b}</h1><p id="a">E</p>'),
      )
  })

  test.each(['after', 'before', 'wrap', 'beside'])(
    "a table of contents lists no symbol of '%s'",
    (permalink) => {
      const md = new MarkdownIt().use(forMarkdownIt, { permalink }).use(contents)
      const html = md.render('[[toc]]\n\n# A {#x}')
      expect([pick(html, 'li a'), pick(html, 'li a @href')]).toEqual([['A'], ['#x']])
    },
  )

  test('smart punctuation moves no id', () => {
    expect(pick(new MarkdownIt({ typographer: true }).use(forMarkdownIt).render('# A -- (c)'), IDS)).toEqual([
      'a----c',
    ])
  })

  test('text that is rendered inline leaves the list alone, and a frozen or missing env is no fault', () => {
    const md = new MarkdownIt().use(forMarkdownIt)
    const env = {}
    md.render('# A', env)
    md.renderInline('B', env)
    expect(env.markmoor.headings).toHaveLength(1)
    expect(pick(md.render('# A', Object.freeze({})), IDS)).toEqual(['a'])
    expect(md.parse('# A')[0].attrGet('id')).toBe('a')
  })
})

describe('in a tree', () => {
  test('rehype takes HTML that never was Markdown', () => {
    const processor = unified().use(forRehype, { style: 'hugo' }).use(rehypeStringify)
    const tree = fromHtml(
      '<h1>A</h1><table><tr><td><h2>\nB <!-- #x --></h2></td></tr></table><h2 id="a">C</h2><h3>D {#y}\n</h3>',
    )
    const html = processor.stringify(processor.runSync(tree))
    expect([pick(html, IDS), pick(html, 'h2, h3')]).toEqual([
      ['a-1', 'x', 'a', 'y'],
      ['B', 'C', 'D'],
    ])
  })

  test('each plugin refuses the tree of the other, and names it', () => {
    const [mdast, hast] = [unified().use(remarkParse).parse('# A'), fromHtml('<h1>A</h1>')]
    expect(() => unified().use(forRemark).runSync(hast)).toThrow(/before remark-rehype.*ids\/rehype/)
    expect(() => unified().use(forRehype).runSync(mdast)).toThrow(/after remark-rehype.*ids\/remark/)
  })

  test("remark keeps a permalink's symbol out of the heading's words", () => {
    const processor = unified().use(remarkParse).use(forRemark, { permalink: true })
    const words = ({ value, children = [] }) => value ?? children.map(words).join('')
    expect(words(processor.runSync(processor.parse('# A')))).toBe('A ')
  })

  test('a heading that a plugin has reworded is not read from its old source', () => {
    const reword = () => (tree) => void Object.assign(tree.children[0].children[0], { value: 'New' })
    const processor = unified().use(remarkParse).use(reword).use(forRemark, { style: 'hugo' })
    expect(processor.runSync(processor.parse('# Old'), '# Old').children[0].data.hProperties.id).toBe('new')
  })

  test.each([{ remarkPlugins: [forRemark] }, { rehypePlugins: [forRehype] }])(
    "reads MDX's comment",
    (plugins) => {
      const jsx = (type, props) => ({ type, ...props })
      const { default: page } = evaluateSync('# A {/* #x */}', {
        ...plugins,
        jsx,
        jsxs: jsx,
        Fragment: 'div',
      })
      expect(page({})).toEqual({ type: 'h1', id: 'x', children: 'A' })
    },
  )
})
