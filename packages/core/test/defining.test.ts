import { codeBlock, defineDirective, defineRole, h, option, pending, splitTitle, target } from 'markmoor'
import { describe, expect, test, vi } from 'vitest'
import { brief, hosts, pick, shape } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('in %s', (_, setUp) => {
  const withDirective = (spec, source, options = {}) =>
    setUp({ directives: { x: defineDirective(spec) }, ...options })(source, 'page.md')
  const withRole = (role, source) => setUp({ roles: { x: role } })(source)

  /** What a directive's `run` gets, and the page's messages. */
  function inputOf(spec, source) {
    const run = vi.fn()
    const { messages } = withDirective({ ...spec, run }, source)
    return { input: run.mock.calls[0]?.[0], messages: brief(messages) }
  }

  describe('verbatim text', () => {
    const written = (wrap, text) => {
      const x = defineDirective({ body: 'verbatim', run: ({ body }) => wrap(body) })
      return setUp({ directives: { x } })(`:::x\n${text}\n:::`).html
    }

    test('keeps its lines and indents in a pre', () => {
      expect(written((body) => h('pre', {}, body), 'a \n  b')).toContain('<pre>a \n  b</pre>')
      expect(written((body) => h('pre', {}, h('code', {}, body)), 'a\n  b')).toContain('<code>a\n  b</code>')
    })

    test('is whole in a script, and cannot end it', () => {
      const data = { a: '"b" & </SCRIPT><img> <!-- <script>' }
      const html = written((body) => [h('script', {}, body), h('p', {}, 'After')], JSON.stringify(data))
      expect(JSON.parse(pick(html, 'script')[0])).toEqual(data)
      expect(pick(html, 'img, p')).toEqual(['After'])
    })

    test('is whole in a style, and cannot end it', () => {
      const html = written((body) => h('style', {}, body), 'a > b { content: "</style>" }')
      expect(pick(html, 'style')).toEqual(['a > b { content: "\\3C /style>" }'])
    })
  })

  describe('a directive', () => {
    test.each([
      ':::x[a *b*  c]{n=2}\n*text*\n:::',
      '.. y:: a *b*  c\n   :n: 2\n\n   *text*',
      '```{X} a *b*  c\n:n: 2\n\n*text*\n```',
    ])('gets the same input from %j', (source) => {
      const spec = {
        aliases: ['y'],
        arguments: { required: 1, optional: 1, spaces: true },
        options: { n: option.integer },
        body: 'verbatim',
      }
      expect(inputOf(spec, source).input).toMatchObject({
        args: ['a', '*b*  c'],
        options: { n: 2 },
        body: '*text*',
      })
    })

    test.each(['::x', '::x[a b c]'])('does not run with the arguments of %s', (source) => {
      expect(inputOf({ arguments: { required: 1, optional: 1 } }, source)).toEqual({
        messages: ['invalid-argument 1:1'],
      })
    })

    const own = (text) => (text.startsWith('v') ? text.length : JSON.parse('?'))

    test.each([
      ['flag', option.flag, '', true, 'maybe'],
      ['integer', option.integer, '-3', -3, '1.5'],
      ['nonNegativeInteger', option.nonNegativeInteger, '0', 0, '-1'],
      ['choice', option.choice('a', 'b'), 'B', 'b', 'c'],
      ['classList', option.classList, 'a b', ['a', 'b'], '"a"'],
      ['length', option.length, '1.5 em', '1.5em', '1 mile'],
      ['path', option.path, 'a/\n      b', 'a/b', ''],
      ["one's own", own, 'v10', 3, '10'],
    ])('converts and checks an option of type %s', (_, type, good, value, bad) => {
      const given = (text) => inputOf({ options: { o: type } }, `.. x::\n   :o: ${text}`)
      expect(given(good).input.options).toEqual({ o: value })
      expect(given(bad).input.options).toEqual({})
      expect(given(bad).messages).toEqual(['invalid-option 2:1'])
    })

    test('has class and name for free', () => {
      const { html, messages } = withDirective(
        { run: () => h('p', { class: 'a' }, '<b>') },
        '::x{.b #n}\n\n[c](#n)',
      )
      expect(pick(html, 'p#n.a.b')).toEqual(['<b>'])
      expect(messages).toEqual([])
    })

    test('keeps a body that it does not take', () => {
      const { html, messages } = withDirective({ run: () => h('hr') }, ':::x\nWords\n:::')
      expect(pick(html, 'body')).toEqual(['Words'])
      expect(brief(messages)).toEqual(['unexpected-body 1:1'])
    })

    test('can take its body apart', () => {
      const run = ({ body }) => body.blocks().map(({ kind, inner }) => h('p', {}, `${kind}: ${inner.text()}`))
      expect(pick(withDirective({ body: 'markdown', run }, ':::x\n*a*\n\n- b\n:::').html, 'p')).toEqual([
        'paragraph: a',
        'list: b',
      ])
    })

    test('parses Markdown that shares the definitions and ids of the page', () => {
      const run = (_, { parseInline, parseBlocks }) => [
        h('p', {}, parseInline('[r] :sub[2]')),
        parseBlocks('## T\n\n### U', { headingLevel: 4 }),
      ]
      const { html } = withDirective({ run }, '# T\n\n::x\n\n[r]: /r')
      expect(shape(html)).toEqual(
        shape('<h1 id="t">T</h1><p><a href="/r">r</a> <sub>2</sub></p><h4 id="t-1">T</h4><h5 id="u">U</h5>'),
      )
    })

    test.each([
      [undefined, { file: 'page.md', line: 3 }],
      [{ file: 'data.md' }, { file: 'data.md', line: 3 }],
      [
        { file: 'data.md', line: 10 },
        { file: 'data.md', line: 12 },
      ],
      [{ line: [4, 5, 9] }, { file: 'page.md', line: 9 }],
    ])('has faults in its Markdown reported at the origin %j', (origin, place) => {
      const run = (_, { parseBlocks }) => parseBlocks('a\n\n{nope}`b`', origin)
      expect(withDirective({ run }, 'a\n\n::x').messages).toMatchObject([{ code: 'unknown-role', ...place }])
    })

    test('reports messages and records files', () => {
      const run = (_, { report, addDependency, resolvePath }) => {
        report('own', 'Mind it.', { option: 'o' })
        addDependency(resolvePath('./d/../data.csv'))
      }
      const page = withDirective({ options: { o: option.flag }, run }, '.. x::\n   :o:')
      expect(page.messages).toMatchObject([
        { code: 'own', severity: 'warning', message: 'Mind it.', line: 2 },
      ])
      expect(page.dependencies).toEqual(['data.csv'])
    })

    test('returns a pending node that sees the whole page', () => {
      const run = () =>
        pending(({ find }) => h('p', {}, h('a', { href: find('end').href }, find('end').title)))
      expect(pick(withDirective({ run }, '::x\n\n# The *end* {#end}').html, 'a[href="#end"] > em')).toEqual([
        'end',
      ])
    })

    test('makes a target that is numbered with the others', () => {
      const run = () => target(h('figure', {}, codeBlock('a -> b')), { name: 'g', sequence: 'figure' })
      const { html } = withDirective({ run }, ':::figure[a.png]\nA\n:::\n\n::x\n\n{numref}`g`', {
        numberFigures: true,
      })
      expect(pick(html, 'a[href="#g"]')).toEqual(['Fig. 2'])
    })

    test.each([
      ['throws', () => JSON.parse('?')],
      ['is async', async () => 'late'],
      ['returns no node', () => ({ tag: 'p' })],
    ])('that %s gives a message and loses no words', (_, run) => {
      const { html, messages } = withDirective({ body: 'markdown', run }, 'a\n\n:::x\n*Body*\n:::')
      expect(brief(messages)).toEqual(['run-failed 3:1'])
      expect(pick(html, 'em')).toEqual(['Body'])
    })

    test('that calls itself is stopped', () => {
      const { messages } = withDirective({ run: (_, { parseBlocks }) => parseBlocks('::x') }, '::x')
      expect(brief(messages)).toEqual(['limit-exceeded 1:1'])
    })

    test('replaces or removes a built-in one', () => {
      const render = setUp({
        directives: { note: defineDirective({ run: () => h('p', {}, 'own') }), tip: false },
      })
      const { html, messages } = render('::note\n\n::tip[a]')
      expect(pick(html, 'p')).toEqual(['own', '::tip[a]'])
      expect(messages).toEqual([])
    })
  })

  describe('a role', () => {
    test.each([
      [{ tag: 'mark', class: 'a' }, ':x[*b*]', '<mark class="a"><em>b</em></mark>'],
      [{ link: 'https://example.org/%s' }, '{x}`12`', '<a href="https://example.org/12">12</a>'],
      [{ link: '/i/%s', text: '#%s' }, ':x:`$&`', '<a href="/i/$&amp;">#$&amp;</a>'],
      [{ link: '/i/%s', text: '#%s' }, ':x[*it* <1>]', '<a href="/i/1"><em>it</em></a>'],
    ])('needs no code: %j', (role, source, html) => {
      expect(shape(withRole(role, source).html)).toEqual(shape(`<p>${html}</p>`))
    })

    test('has typed options with defaults', () => {
      const role = defineRole({
        options: { times: option.integer },
        defaults: { times: '2' },
        run: ({ text, options }) => text.repeat(options.times),
      })
      expect(pick(withRole(role, '{x}`a` :x[b]{times=3 .c}').html, 'p, .c')).toEqual(['aa bbb', 'bbb'])
    })

    test('can split a title from a target', () => {
      const role = defineRole({
        content: 'verbatim',
        run: (input, context) => splitTitle(input, context).target,
      })
      expect(pick(withRole(role, '{x}`a <b>` {x}`c`').html, 'p')).toEqual(['b c'])
    })

    test('that throws gives a message and keeps its text', () => {
      const { html, messages } = withRole(defineRole({ run: () => JSON.parse('?') }), 'a :x[b]')
      expect(brief(messages)).toEqual(['run-failed 1:3'])
      expect(pick(html, 'p')).toEqual(['a b'])
    })
  })
})

test.each([
  [() => defineDirective({}), /run/],
  [() => defineDirective({ body: 'text', run() {} }), /markdown.*verbatim.*none/],
  [() => defineDirective({ options: { a: 'flag' }, run() {} }), /function/],
  [() => defineRole({ link: 'https://example.org' }), /%s/],
  [() => defineRole({ tag: '<b>' }), /element/],
])('a faulty definition throws at once: %s', (define, message) => expect(define).toThrow(message))
