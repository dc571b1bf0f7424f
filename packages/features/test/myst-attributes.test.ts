import { glossary, myst } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [myst()] })

  test.each([
    ['[*a* b]{#x .loud}', 'span#x.loud em', ['a']],
    ['`a` and `b`{l=py #x}', 'code#x.language-py', ['b']],
    ['``a`b``{.loud}', 'code.loud', ['a`b']],
    ['[a](b.html){.external target=_blank}', 'a.external[target=_blank] @href', ['b.html']],
    ['[a](#x){.loud} [b]{#x}', '.loud a @href', ['#x']],
    ['[a][r]{.loud}\n\n[r]: b.md', '.loud a @href', ['b.md']],
    ['![*A*](a.png){w=20px a=center .loud #x}', 'img#x.loud.align-center[width="20"] @alt', ['A']],
    ['{#x .a}\n{.b}\n> Words', 'blockquote#x.a.b', ['Words']],
    ['{#x attribution="*Me*"}\n> a\n>\n> b\n\nc', 'blockquote#x > p', ['a', 'b', '—Me']],
    ['{.a attribution="Me"}\nb', 'p.a', ['b']],
    ['<https://a.org>{.loud}', 'p:has(a.loud[href="https://a.org"])', ['https://a.org']],
    ['[a](https://a.org){target=b rel=opener}', 'a @rel', [['opener', 'noopener']]],
    ['[a]{onclick="b()" style="c"}', 'span:not([onclick], [style])', ['a']],
  ])('%j has its attributes', (source, selector, found) => {
    const { html, messages } = render(source)
    expect([pick(html, selector), brief(messages)]).toEqual([found, []])
  })

  test.each(['[a]{b}', '[a] {.b}', '\\[a]{.b}', '`[a]{.b}`', '`a`b`{.c} `', '{a=b} c', '{}'])(
    '%j stays',
    (source) => {
      expect(render(source).html).toBe(host(null)(source).html)
    },
  )

  test.each([
    ['', []],
    ['\n\nAfter\nthat.\n\nLast.', ['After that.', 'Last.']],
    ['\n\n# Title\nLast.', ['Last.']],
  ])('a definition list is a glossary, up to %j', (after, paragraphs) => {
    const source = `{.glossary}\nEbb\n: Going\nout.\n\n  More {term}\`gone\`.\n\nFlood\n\n: Not {term}\`ebb\`.${after}`
    const { html, messages } = host({ features: [myst(), glossary()] })(source)
    expect(pick(html, 'dt @id')).toEqual(['term-Ebb', 'term-Flood'])
    expect(pick(html, 'dd p')).toEqual(['Going out.', 'More gone.', 'Not ebb.'])
    expect(pick(html, 'body > p')).toEqual(paragraphs)
    expect(messages).toMatchObject([{ code: 'unknown-reference', line: 6 }])
  })

  test.each(['Words', '> Words'])('glossary is a class like any other above %j', (block) => {
    const { html } = host({ features: [myst(), glossary()] })(`{.glossary}\n${block}`)
    expect([pick(html, 'body > .glossary'), pick(html, 'body')]).toEqual([['Words'], ['Words']])
  })

  test('each place for attributes can be turned off', () => {
    const source = '{.a}\n[b]{.c}'
    const classes = (attributes) =>
      pick(host({ features: [myst({ attributes })] })(source).html, '[class] @className')
    expect([classes(['block']), classes(['inline'])]).toEqual([[['a']], [['c']]])
  })
})
