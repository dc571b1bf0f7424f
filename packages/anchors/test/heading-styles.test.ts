// How each style reads a heading in a page. The ids are those of the real tools.
import { createSlugger } from 'markmoor/slug'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.keys(hosts))('%s', (host) => {
  const render = (source, options) => hosts[host](options)(source, 'page.md')
  const ids = (source, options) => pick(render(source, options).html, 'h2:not(#footnote-label) @id')

  describe("a heading's braces", () => {
    test.each([
      ['python-markdown', 'Mast {id=x}', 'x', 'Mast'],
      ['python-markdown', 'Mast { id="2.0" }', '2.0', 'Mast'],
      ['python-markdown', "Mast {: .wide id='x' }", 'x', 'Mast'],
      ['python-markdown', 'Mast {id=x #y}', 'y', 'Mast'],
      ['python-markdown', 'Mast { data-search-exclude }', 'mast', 'Mast'],
      ['python-markdown', 'Mast{id=x}', 'mastidx', 'Mast{id=x}'],
      ['python-markdown', 'Mast \\{id=x}', 'mast-idx', 'Mast {id=x}'],
      ['python-markdown', 'Mast `{id=x}`', 'mast-idx', 'Mast {id=x}'],
      ['python-markdown', 'Mast {}', 'mast', 'Mast {}'],
      ['pymdownx', 'Mast {lang=de}', 'mast', 'Mast'],
      ['pandoc', 'Mast {#x -}', 'x', 'Mast'],
      ['pandoc', 'Mast{id=x}', 'x', 'Mast'],
      ['pandoc', '[Mast](/a){id=x}', 'mastidx', 'Mast{id=x}'],
      ['pandoc', 'Mast {word}', 'mast-word', 'Mast {word}'],
      ['hugo', 'Mast {id="x", lang="de"}', 'x', 'Mast'],
      ['hugo', 'Mast {-}', 'mast--', 'Mast {-}'],
      ['vitepress', 'Mast {id=x}', 'x', 'Mast'],
      ['github', 'Mast {a=b}', 'mast-ab', 'Mast {a=b}'],
      ['github', 'Mast {id=x}', 'mast-idx', 'Mast {id=x}'],
      ['sphinx', 'Mast {lang=de}', 'mast-lang-de', 'Mast {lang=de}'],
    ])('under %s, %s', (style, heading, id, title) => {
      const { html, messages } = render(`## ${heading}`, { style })
      expect([pick(html, 'h2 @id'), pick(html, 'h2'), messages]).toEqual([[id], [title], []])
    })

    test('give attributes and classes', () => {
      const { html } = render('## Segel {- lang=de}', { style: 'pandoc' })
      expect(pick(html, 'h2.unnumbered[lang=de]')).toEqual(['Segel'])
    })

    test.each(['{onclick=go()}', '{data-run="go()"}', '{a,}'])('do not let %s through', (braces) => {
      const { html, messages } = render(`## Mast ${braces}`, { style: 'python-markdown' })
      expect([html.trim(), brief(messages)]).toEqual(['<h2 id="mast">Mast</h2>', ['invalid-option 1:1']])
    })

    test('are words when idSyntax has no braces', () => {
      expect(ids('## Mast {id=x}', { style: 'python-markdown', idSyntax: [] })).toEqual(['mast-idx'])
    })

    test("follow a shared slugger's style", () => {
      expect(ids('## Mast {id=x}', { slugger: createSlugger({ style: 'pandoc' }) })).toEqual(['x'])
    })
  })

  test("a style of one's own says how it reads a heading", () => {
    const style = {
      slug: (text) => text,
      read: ({ parts }) => parts.find(({ kind }) => kind === 'code')?.value ?? 'none',
      attributes: (inside) => (inside.startsWith('=') ? [['id', inside.slice(1)]] : undefined),
    }
    expect(ids('## Call `go`\n## Mast {=x}\n## Mast {a=b}', { style })).toEqual(['go', 'x', 'none'])
  })

  test.each([
    ['![icon](a.png) Tools', 'tools'],
    ['Oil &amp; gas', 'oil-amp-gas'],
    ['A & b &amp; c \\& d', 'a-b-amp-c-amp-d'],
    ['`&lt;` [a](?b&amp;c) &lt;d&gt;', 'lt-a-lt-d-gt'],
    ['Caf&eacute; é &#65;', 'caf-eacute-e-65'],
    ['`a`&nbsp;`b`', 'a-b'],
  ])('vitepress reads %s', (heading, id) => {
    expect(ids(`## ${heading}`, { style: 'vitepress' })).toEqual([id])
  })

  describe("docutils' numbers", () => {
    const notes = '\n\n[^a]: A note.'

    test.each([
      ['a label that repeats its heading', '(history)=\n\n## History\n\n## 2.0', ['history', 'id2']],
      ['a label with no letters', '## 3.0\n\n(2.5)=\n\nText\n\n## 2.0', ['id1', 'id3']],
      ['a label that repeats an earlier heading', '## Use\n\n(use)=\n\nText\n\n## 2.0', ['use', 'id2']],
      ['each footnote reference', `## 3.0\n\nA[^a] b[^a]\n\n## 2.0${notes}`, ['id1', 'id4']],
      ["a title's own footnote reference", `## 3.0[^a]\n\n## 2.0${notes}`, ['id2', 'id3']],
    ])('under sphinx, %s uses one up', (_, source, wanted) => {
      expect(ids(source, { style: 'sphinx' })).toEqual(wanted)
    })

    test('give the second of two labels that spell one id a number', () => {
      const { anchors } = render('(a-b)=\n(a_b)=\n## Use', { style: 'sphinx' })
      expect(anchors.map(({ id }) => id).sort()).toEqual(['a-b', 'id1', 'use'])
    })

    test('count the headings that get no id here', () => {
      expect(ids('# 3.0\n\n## 2.0', { style: 'sphinx', levels: [2] })).toEqual(['id2'])
    })

    test('under docutils, each kind counts by itself', () => {
      const { html } = render(`(2.5)=\n\nA[^a]\n\n## 2.0${notes}`, { style: 'docutils' })
      expect([pick(html, 'p[id] @id'), pick(html, 'h2 @id')[0]]).toEqual([['target-1'], 'section-1'])
    })

    test('are the same in aliases', () => {
      const { anchors } = render(`A[^a]\n\n## 2.0${notes}`, { aliases: ['sphinx'] })
      expect(anchors.map(({ id }) => id)).toEqual(['20', 'id2'])
    })
  })
})
