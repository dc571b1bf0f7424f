// How the three spellings are read, in every host.
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve } from '../../../test/support/hosts.js'

const BODY = 'aside > :not(.admonition-title)'

describe.each(Object.keys(hosts))('%s', (host) => {
  const render = (source, options = {}, own = {}) => hosts[host](options, own)(source, 'page.md')
  const bare = (source, own) => hosts[host](null, own)(source).html

  test.each(['```{note}\n%\n```', '.. note::\n   %'])(
    'an emoji shortcode may start the body of %j',
    (form) => {
      const page = (line) => render(form.replace('%', line))
      expect(pick(page(':warning: Do not do this').html, BODY)).toEqual([':warning: Do not do this'])
      expect(pick(page(':class: a b c\n\n   Body').html, 'aside.a.b.c')).toHaveLength(1)
      expect(page(':clas: a b c').messages[0].message).toContain('Did you mean "class"?')
    },
  )

  describe.each([
    ['an indented body', (body) => `.. note::\n\n${body.replace(/^(?=.)/gm, '   ')}`],
    ['a fence in a quote', (body) => `:::note\n${body}\n:::`.replace(/^/gm, '> ')],
  ])('a list in %s', (_, wrap) => {
    test.each([
      ['- a\n- b', []],
      ['1. a\n   - b\n   - c\n2. d', []],
      ['- a\n\n- b', ['a', 'b']],
      ['- a\n  - b\n\n- c', ['a', 'c']],
      ['- > a\n\n- b', ['b']],
    ])('%j is as tight or loose as it was written', (list, paragraphs) => {
      expect(pick(render(wrap(`${list}\n\nAfter`)).html, 'li > p')).toEqual(paragraphs)
    })
  })

  test.each([
    [':::details[Title] {open}\nb\n:::', 'details[open] summary', ['Title']],
    [':::details[Title] {other}\nb\n:::', 'summary', ['[Title] {other}']],
    [':::details Use {name}\nb\n:::', 'summary', ['Use {name}']],
    ['```{code-block} md\n---\nsource: x\n---\n```', 'code', ['--- source: x ---']],
    [':::note\n- > a\n  >\n- b\n:::', 'li > p', []],
    ['See `the\r\ndocs </d>`_', 'a @href', ['/d']],
    ['1. Step\n$$\nx\n$$ (a)\n2. Next', 'ol + .math @id', ['equation-a']],
    ['- one\n  .. _t: /t\n  two\n  (l)=\n  three', 'li', ['one two three']],
    ['```{code-block} md\n---\ntitle: Hi\n---\n# Hi\n```', 'code', ['--- title: Hi --- # Hi']],
    ['```{image} a.png\n---\nalt: Step #3  # why\n---\n```', 'img @alt', ['Step #3']],
    ['```{image} a.png\n---\nalt: "a # b" # why\n---\n```', 'img @alt', ['a # b']],
    ['.. list-table::\n\n   * - [x] done\n     - [ ] open', 'td', ['[x] done', '[ ] open']],
  ])('%j has %s', (source, query, expected) => {
    const { html, messages } = render(source)
    expect([pick(html, query), messages]).toEqual([expected, []])
  })

  test('a block of unknown options is reported, unless it starts a listing of Markdown', () => {
    const { html, messages } = render('```{math}\n---\nenumerated: false\n---\nx\n```')
    expect([pick(html, '.math'), brief(messages)]).toEqual([['x'], ['invalid-option 3:1']])
  })

  describe('where a block ends', () => {
    test.each(['- a\n- b', '> a', '# a', '```\na\n```'])(
      '%j may follow an indented body at once',
      (after) => {
        const { html } = render(`.. note::\n\n   Body\n${after}`, { levels: [] })
        expect(pick(html, BODY)).toEqual(['Body'])
        expect(html.split('</aside>\n')[1]).toBe(bare(after))
      },
    )

    test('with the quote or list item that holds it', () => {
      const { html, messages } = render('> :::note\n> a\nb\n\n- .. tip:: c\n- d')
      expect([pick(html, BODY), pick(html, 'body > p'), pick(html, 'li')]).toEqual([
        ['a', 'c'],
        ['b'],
        ['Tip c', 'd'],
      ])
      expect(brief(messages)).toEqual(['unclosed-directive 1:3'])
    })

    test('a directive may start on the line that ends a list', () => {
      const { html } = render('- ```\n.. note:: a\nb')
      expect([pick(html, `body > ${BODY}`), pick(html, 'body > p')]).toEqual([['a'], ['b']])
    })

    test('a body may be indented with tabs, and its fence with spaces', () => {
      expect(
        pick(render('.. note::\n\n\ta\n\n\t- b\n\n  :::tip\n  c\n  :::').html, 'aside aside'),
      ).toHaveLength(1)
      expect(pick(render('.. note::\n\n\ta\n\n\t- b').html, BODY)).toEqual(['a', 'b'])
    })

    test('blank lines in a body do not loosen the list that holds it', () => {
      expect(pick(render('- a\n  :::note\n  b\n\n  c\n  :::\n- d').html, 'li > p')).toEqual([])
    })

    test('dollars that close nothing leave the blocks below them alone', () => {
      const source = '$$ or more\n- a\n- b\n> c'
      expect(render(source).html).toBe(bare(source))
    })

    test('a folded fence gets a message, and keeps its words', () => {
      const source = ':::note Mind the gap. :::'
      expect([render(source).html, brief(render(source).messages)]).toEqual([
        bare(source),
        ['unclosed-directive 1:1'],
      ])
    })
  })

  describe('positions', () => {
    test.each([
      ['> 1. :::note\n>    a {nope}`x`\n>    :::', '2:8'],
      ['.. note:: a {nope}`x`', '1:13'],
      ['```{note} a\n:class: b\n\nc {nope}`x`\n```', '4:3'],
      ['a\n:strike[b\n  c :sup[{nope}`x`]]', '3:10'],
      ['# a {nope}`x` {#b}', '1:5'],
      ['a\r\n\r\n:::tip\r\nb\r\nc {nope}`x`\r\n:::', '5:3'],
    ])('%j', (source, point) => {
      expect(brief(render(source).messages)).toEqual([`unknown-role ${point}`])
    })
  })

  describe('within a line', () => {
    test('a role may stand in a link, in emphasis and in an alt text', () => {
      const { html } = render('[a :sup[b]](x) *:sub[c]* ![d :sub[e] |v|](f.png)', {
        substitutions: { v: '*g*' },
      })
      expect([pick(html, 'a > sup'), pick(html, 'em > sub'), pick(html, 'img @alt')]).toEqual([
        ['b'],
        ['c'],
        ['d e g'],
      ])
    })

    test('a role in a table cell may hold an escaped pipe', () => {
      expect(pick(render('| a |\n| - |\n| :code:`b\\|c` |').html, 'td code')).toEqual(['b|c'])
    })

    test.each([
      ':```a {sub}',
      '``a`_`',
      '![|x| {nope}`y`](a.png)',
      '.. role:: z\n\n:nope[*a*] and {nope}`b` *c |x| d*',
    ])('%j stays what the host makes of it', (source) => {
      expect(render(source).html).toBe(bare(source.replace('.. role:: z\n\n', '')))
    })

    test('what an emoji plugin takes is not reported', () => {
      expect(render('a :smile:`b`', {}, { emoji: true }).messages).toEqual([])
      expect(brief(render('a :smile:`b`').messages)).toEqual(['unknown-role 1:3'])
    })
  })

  test('link definitions and footnotes reach into and out of an included file', () => {
    const readFile = serve({ 'sub/a.md': '[page] x[^p]\n\n[file]: b.md\n\n[^f]: From the file.' })
    const { html } = render('*[file]* y[^f]\n\n::include[sub/a.md]\n\n[page]: c.md\n\n[^p]: From the page.', {
      readFile,
    })
    expect(pick(html, 'a:not([href^="#"]) @href')).toEqual(['sub/b.md', 'c.md'])
    expect(pick(html, 'section li').map((note) => note.split('.')[0])).toEqual([
      'From the file',
      'From the page',
    ])
  })

  test('overrides change the syntax by path', () => {
    const renderAt = hosts[host]({ overrides: [{ files: 'plain/**', syntax: [], style: 'pod6' }] })
    expect(pick(renderAt('# A\n\n:sub[b]', 'plain/a.md').html, 'sub, [id=a]')).toEqual([])
    expect(pick(renderAt('# A\n\n:sub[b]', 'a.md').html, 'sub, [id=a]')).toEqual(['A', 'b'])
  })
})
