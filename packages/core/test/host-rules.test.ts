// The rules whose markup competes with the host's own.
import { defineFeature, h, math, rule } from 'markmoor'
import { tabs } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, shape } from '../../../test/support/hosts.js'

const feature = (...rules) => defineFeature({ name: 'own', setup: () => ({ rules }) })()

const wikiLink = rule.mark({
  starts: '[',
  pattern: /\[\[([\w.]+)(?:\|([^\]]+))?\]\]/,
  run: ([, page, words]) => h('a', { href: `/${page}` }, words || page),
})

const callout = rule.quote({
  pattern: /\[!(\w+)\] ?(.*)/,
  run({ match: [, kind, title], body }, { fail, parseInline }) {
    if (kind === 'bad') fail('bad-callout', 'No.')
    return h('details', { class: kind }, h('summary', {}, parseInline(title)), body)
  },
})

const diagram = rule.fence({
  language: 'mermaid',
  run({ text, meta }, { fail }) {
    if (meta === 'bad') fail('bad-diagram', 'No.')
    return h('pre', { class: 'mermaid', title: meta || undefined }, text)
  },
})

const formula = rule.fence({
  language: 'math',
  run: ({ text }, context) => math(text, context, { display: true }),
})
const square = rule.mark({
  starts: '^',
  pattern: /\^(\w)/,
  run: ([, base], context) => math(`${base}^2`, context),
})

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [feature(wikiLink, callout, diagram, formula, square), tabs()] })
  const expectHtml = (source, html) => expect(shape(render(source).html)).toEqual(shape(html))

  test.each([
    ['![[pic.png]]', '!<a href="/pic.png">pic.png</a>'],
    ['![[a]]\n\n[a]: /u', '!<a href="/a">a</a>'],
    ['![[a]](/u)', '<img src="/u" alt="[a]">'],
    ['[a [[B]] c](/u)', '<a href="/u">a B c</a>'],
    ['[a [[B]] c][r]\n\n[r]: /u\n[B]: /b', '<a href="/u">a B c</a>'],
    ['[a [[B]] [c](/c)](/u)', '[a <a href="/B">B</a> <a href="/c">c</a>](/u)'],
    ['<a href="/u">[[a]]</a> [[b]]', '<a href="/u">a</a> <a href="/b">b</a>'],
    ['[[a\\|b]]', '[[a|b]]'],
  ])('a mark in brackets: %j', (source, html) => expectHtml(source, `<p>${html}</p>`))

  test.each(['| # |', '| #', '# |'])(
    "a cell's escaped pipes are pipes to every rule, in the row %j",
    (row) => {
      const cell = 'a\\|b [[c\\|d]] :abbr[e\\|*f*]{title="g\\|h"} [[i\\|j]]'
      const { html } = render(`| A |\n| - |\n${row.replace('#', cell)}`)
      expect([pick(html, 'td'), pick(html, 'a @href'), pick(html, 'abbr @title')]).toEqual([
        [expect.stringMatching(/^a\|b d e\|.?f.? j$/)],
        ['/c', '/i'],
        ['g|h'],
      ])
    },
  )

  test.each(['[x]: /u', '[^x]: Note.', '[x]: /u\n[y]: /v\n\n[^x]: Note.'])(
    '%j parts no row',
    (definition) => {
      const { html } = render(`:::tab[A]\na\n:::\n\n${definition}\n\n:::tab[B]\nb\n:::`)
      expect(pick(html, '.markmoor-tabs')).toEqual(['A a B b'])
    },
  )

  test.each([
    ['> [!tip] *So*\n> a\n>\n> b', '<summary><em>So</em></summary><p>a</p><p>b</p>'],
    ['> [!tip] So', '<summary>So</summary>'],
    ['> [!tip] *So\n> a* **b**', '<summary>*So</summary><p>a* <strong>b</strong></p>'],
  ])('rule.quote takes %j', (source, html) => expectHtml(source, `<details class="tip">${html}</details>`))

  test.each([
    ['```mermaid\na --> <b>\n```', '<pre class="mermaid">a --> &lt;b></pre>'],
    [
      '> ~~~ Mermaid two  words\n> a',
      '<blockquote><pre class="mermaid" title="two  words">a</pre></blockquote>',
    ],
    ['```mermaids\na\n```', '<pre><code class="language-mermaids">a</code></pre>'],
  ])('rule.fence and %j', expectHtml)

  test('a rule that fails is reported, and loses no words', () => {
    const { html, messages } = render('> [!bad] a\n> b\n\n```mermaid bad\nc\n```')
    expect([pick(html, 'pre, p'), brief(messages)]).toEqual([
      ['[!bad] a', 'b', 'c'],
      ['bad-callout 1:3', 'bad-diagram 4:1'],
    ])
  })

  test("a feature's math is the page's own", () => {
    expect(render('```math\na \\label{x}\n```\n\n^b by \\eqref{x}').html).toBe(
      render('$$a$$ (x)\n\n:math[b^2] by \\eqref{x}').html,
    )
  })
})

test('a wrong spec throws', () => {
  expect(() => rule.quote({ pattern: '!', run() {} })).toThrow(/rule.quote: spec.pattern must be a regular/)
  expect(() => rule.fence({ language: 'a b', run() {} })).toThrow(
    /rule.fence: spec.language must be one word/,
  )
})
