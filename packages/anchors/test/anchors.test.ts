import { createSlugger } from 'markmoor/slug'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, shape } from '../../../test/support/hosts.js'

const HEADING_IDS = ':is(h1, h2, h3, h4, h5, h6) @id'

describe.each(Object.keys(hosts))('%s', (host) => {
  const render = (source, options = {}, own = {}) =>
    hosts[host](options, { plugins: ['anchors'], ...own })(source, 'page.md')
  const ids = (...args) => pick(render(...args).html, HEADING_IDS)

  describe('generated ids', () => {
    test.each([
      ['github', ['2-rye--oats', 'bake', 'bake-1']],
      ['python-markdown', ['2-rye-oats', 'bake', 'bake_1']],
      ['docutils', ['rye-oats', 'bake', 'bake-1']],
      [
        { slug: (text) => text.slice(0, 2).toUpperCase(), dedupe: (id, n) => `${id}~${n}` },
        ['2.', 'BA', 'BA~1'],
      ],
    ])('in the style %o', (style, wanted) => {
      expect(ids('# 2. Rye & oats\n\n## Bake\n\n## Bake', { style })).toEqual(wanted)
    })

    test('smart punctuation and emoji move none', () => {
      const source = '# It\'s "raw" -- really... :tada:'
      expect(ids(source, {}, { typographer: true, emoji: true })).toEqual(['its-raw----really-tada'])
    })

    test('an empty slug gets an id that moves no other', () => {
      expect(ids('# ?\n\n# Section')).toEqual(['section-1', 'section'])
    })

    test('a heading of another level gets no id and uses up no number', () => {
      const { html, toc } = render('# Tea\n\n## Tea\n\n### Tea {#own}', { levels: [2], permalink: true })
      expect(pick(html, HEADING_IDS)).toEqual([undefined, 'tea', 'own'])
      expect(pick(html, 'a @href')).toEqual(['#tea'])
      expect(toc.map(({ id }) => id)).toEqual(['tea'])
    })

    test("a namespace is the parent's own id, and has the prefix once", () => {
      const source = '## Map {#m}\n\n### Get\n\n#### Notes'
      expect(ids(source, { namespaceBelow: 2, prefix: 'p-' })).toEqual(['p-m', 'p-m.get', 'p-m.get.notes'])
    })

    test('a snippet that shares a slugger keeps its ids when it is rendered again', () => {
      const slugger = createSlugger()
      const snippets = ['(a)=\n# Use\n# Use {#b}', '# Use']
      const all = () => snippets.map((source) => render(source, { slugger, aliases: ['hash'] }).html)
      const first = all()
      expect(pick(first[1], 'h1 @id')).toEqual(['use-1'])
      expect(all()).toEqual(first)
    })

    test('snippets that share a slugger share their ids', () => {
      const slugger = createSlugger()
      expect(ids('# Use', { slugger })).toEqual(['use'])
      const second = render('# Use\n\n[first](#use)', { slugger })
      expect([pick(second.html, HEADING_IDS), second.messages]).toEqual([['use-1'], []])
    })

    test('snippets with no path get ids of their own, even with the same text', () => {
      const snippet = hosts[host]({ slugger: createSlugger() }, { plugins: ['anchors'] })
      expect([1, 2].flatMap(() => pick(snippet('# Use').html, HEADING_IDS))).toEqual(['use', 'use-1'])
    })
  })

  describe('custom ids and labels', () => {
    test('are read in quotes, lists and two-line headings', () => {
      const { html } = render('> ## A {#a}\n\n- ## B <!-- #b -->\n\nC\nD {: #c .wide }\n---')
      expect([pick(html, HEADING_IDS), pick(html, 'h2'), pick(html, '.wide')]).toEqual([
        ['a', 'b', 'c'],
        ['A', 'B', 'C D'],
        ['C D'],
      ])
    })

    test.each(['Use {#a}\n\n---', '- Use {#a}\n---', '# Set {a, b}', '# See [it](#a)'])(
      '%j has none',
      (source) => {
        const { html } = render(source, { idSyntax: ['braces', 'parens'], levels: [] })
        expect(html).toBe(hosts[host](null)(source).html)
      },
    )

    test('a label that spells the generated id is that id', () => {
      const { html, messages } = render('(setup)=\n## Setup')
      expect([pick(html, '[id] @id'), messages]).toEqual([['setup'], []])
    })

    test.each([
      ['> Quote', 'blockquote'],
      ['- item', 'ul'],
      ['```\ncode\n```', 'span'],
      ['<div>raw</div>', 'span'],
      ['', 'span'],
    ])('a label before %j puts its id on a %s', (block, tag) => {
      expect(pick(render(`(here)=\n${block}`).html, `${tag}[id] @id`)).toEqual(['here'])
    })

    test('a label in a tight list is not lost with the paragraph', () => {
      expect(pick(render('- (here)=\n  item\n- other').html, 'li > span @id')).toEqual(['here'])
    })

    test('an attribute that could do harm is refused, unless the site allows raw markup', () => {
      const source = '# A {#a lang=fr onclick="go()"}'
      const { html, messages } = render(source)
      expect([pick(html, '[lang=fr]:not([onclick])'), brief(messages)]).toEqual([
        ['A'],
        ['invalid-option 1:1'],
      ])
      expect(pick(render(source, { allowRaw: true }).html, '[onclick]')).toEqual(['A'])
    })
  })

  describe('raw HTML', () => {
    test('its ids are targets, and move no generated id', () => {
      const { html, messages } = render('<a name="tea"></a><i id=\'x&amp;y\'></i>\n\n# Tea\n\n[a](#x&y)')
      expect([pick(html, HEADING_IDS), messages]).toEqual([['tea'], []])
    })

    test('an id in a comment or a script is no target', () => {
      const source = '<!-- <a id="a"> -->\n<script>"<a id=b>"</script>\n\n[a](#a) [b](#b)'
      expect(brief(render(source).messages)).toEqual(['broken-link 4:1', 'broken-link 4:9'])
    })

    test('its in-page links get the prefix and are checked', () => {
      const { html, messages } = render('# Tea\n\n<p>\n  <a href=#tea>a</a> <a href="#tee">b</a>\n</p>', {
        prefix: 'p-',
      })
      expect([pick(html, 'a @href'), brief(messages)]).toEqual([['#p-tea', '#p-tee'], ['broken-link 4:22']])
    })

    test.each([
      '| a |\n| - |\n| <h2>Salt &amp; *pepper*</h2> |',
      '<a name="card"><h2>Salt &amp; <b>pepper</b></h2></a>',
      '- Text <h2>Salt & pepper</h2> more',
      '**<h2>Salt & pepper</h2>**',
      '<details><summary><h2>Salt &amp; pepper</h2></summary></details>',
    ])('on request the heading in %j is found too', (source) => {
      const { html } = render(`[[toc]]\n\n${source}\n\n## Salt & pepper`, {
        htmlHeadings: true,
        permalink: true,
      })
      expect(pick(html, 'h2 @id')).toEqual(['salt--pepper', 'salt--pepper-1'])
      expect(pick(html, 'h2')).toEqual(['Salt & pepper #', 'Salt & pepper #'])
      expect(pick(html, 'nav a')).toEqual(['Salt & pepper', 'Salt & pepper'])
    })

    test('tags in two blocks make no heading', () => {
      expect(render('<h2>\n\nText\n\n</h2>', { htmlHeadings: true }).html).not.toContain('id=')
    })

    test('on request its headings are like any other', () => {
      const source = '[[toc]]\n\n<div>\n<H1 class=big>Salt &amp; <b>pepper</b></H1>\n</div>'
      const options = { htmlHeadings: true, headingOffset: 1, permalink: 'beside', aliases: ['docutils'] }
      const { html } = render(source, options)
      expect(pick(html, '.header-wrapper > h2.big @id')).toEqual(['salt--pepper'])
      expect(pick(html, 'h2 > span @id')).toEqual(['salt-pepper'])
      expect(pick(html, 'a @href')).toEqual(['#salt--pepper', '#salt--pepper'])
      expect(pick(html, 'nav a')).toEqual(['Salt & pepper'])
    })
  })

  describe('permalinks', () => {
    const link = '<a href="#hi" class="header-anchor" aria-label="Permalink to Hi">#</a>'

    test.each([
      ['after', `<h2 id="hi"><em>Hi</em> ${link}</h2>`],
      ['before', `<h2 id="hi">${link} <em>Hi</em></h2>`],
      ['wrap', '<h2 id="hi"><a href="#hi" class="header-anchor"><em>Hi</em></a></h2>'],
      ['beside', `<div class="header-wrapper"><h2 id="hi"><em>Hi</em></h2>${link}</div>`],
      [
        { symbol: '<¶>', class: 'a', label: 'Zu {title}' },
        '<h2 id="hi"><em>Hi</em> <a href="#hi" class="a" aria-label="Zu Hi">&lt;¶></a></h2>',
      ],
    ])('%o', (permalink, wanted) => {
      const { html, toc } = render('## *Hi*', { permalink })
      expect(shape(html)).toEqual(shape(wanted))
      expect(toc[0]).toMatchObject({ text: 'Hi', html: '<em>Hi</em>' })
    })
  })

  describe('the contents', () => {
    test('as data', () => {
      const { toc } = render('# A < B\n\n### [`c`](x.md)[^n]\n\n## D {data-toc-label="<d>"}\n\n[^n]: Note')
      expect(toc).toEqual([
        {
          id: 'a--b',
          level: 1,
          text: 'A < B',
          html: 'A &lt; B',
          children: [
            { id: 'cn', level: 3, text: 'c', html: '<code>c</code>', children: [] },
            { id: 'd', level: 2, text: '<d>', html: '&lt;d&gt;', children: [] },
          ],
        },
      ])
    })

    test('within a range of levels', () => {
      const { html } = render('[TOC]\n\n# A\n\n## B\n\n### C\n\n#### D', {
        toc: { minLevel: 2, maxLevel: 3 },
      })
      expect([pick(html, 'nav > ul > li > a'), pick(html, 'nav li li a')]).toEqual([['B'], ['C']])
    })

    test('repeats no id of a title', () => {
      expect(pick(render('[[toc]]\n\n# <b id="x">A</b>').html, '[id] @id')).toEqual(['a', 'x'])
    })

    test.each([
      ['Write\n[[toc]]', {}],
      ['[TOC]\n\n[toc]: /contents', {}],
      ['[[toc]]', { toc: { marker: false } }],
    ])('%j with %o is no marker', (source, options) => {
      expect(render(source, options).html).toBe(hosts[host](null)(source).html)
    })
  })

  describe('broken links', () => {
    test('have a position and the nearest id', () => {
      expect(render('# Install\n\n> - Go\n>   and [see](#instal)').messages).toEqual([
        {
          code: 'broken-link',
          severity: 'warning',
          message: 'Nothing on this page has the id "instal". Did you mean "#install"?',
          file: 'page.md',
          line: 4,
          column: 9,
        },
      ])
    })

    test('are found in cells and through definitions', () => {
      const source = '| a | [b](#x) |\n| - | - |\n| [c][d] | e |\n\n[d]: #y'
      expect(brief(render(source).messages)).toEqual(['broken-link 1:7', 'broken-link 3:3'])
    })

    test('do not include what needs no id', () => {
      expect(render('[a](#) [b](#top) [c](#:~:text=x) [d](#/route) [e](#fn1)').messages).toEqual([])
    })
  })

  test.each([
    [{ stlye: 'github' }, /unknown option "stlye".*Did you mean "style".*Valid: style, prefix/],
    [{ style: 'gitlab' }, /gitlab.*github, github-slugger/],
    [{ permalink: 'left' }, /one of after, before, wrap, beside/],
  ])('%o throws', (options, message) => {
    expect(() => render('', options)).toThrow(message)
  })
})
