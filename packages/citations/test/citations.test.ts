import { citations } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve, shape } from '../../../test/support/hosts.js'
import { bibtex, CITED, LIST } from './samples.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = (source, options = {}, site = {}) =>
    host({ features: [citations({ bibtex, ...options })], ...site })(source)

  test.each([
    ['{cite}`neap, airy`', '[Air45, vNEF01]', '[Airy, 1845, van Neap et al., 2001]'],
    ['{cite:p}`{see}airy{p. 1, 2}`', '[see Air45, p. 1, 2]', '[see Airy, 1845, p. 1, 2]'],
    ['{cite:t}`airy{p. 1}`', 'Airy [Air45, p. 1]', 'Airy [1845, p. 1]'],
    ['{cite:cts}`neap`', 'Van Neap, Ebb, and Flood [vNEF01]', 'Van Neap, Ebb, and Flood [2001]'],
    ['{cite:alp}`spare`', 'spa', 'Spare, n.d.'],
    ['{cite:authorpar}`airy`', '[Airy]', '[Airy]'],
    ['{cite:year}`airy; neap`', '1845, 2001', '1845, 2001'],
    ['{cite:year}`airy`', '1845', '1845'],
    ['{cite:label}`airy`', 'Air45', 'Air45'],
    ['{cite:empty}`airy`', '', ''],
    [
      '[see @airy, *p.* 1; @neap]',
      '[see Air45, p. 1, vNEF01]',
      '[see Airy, 1845, p. 1, van Neap et al., 2001]',
    ],
    ['[-@airy]', '[Air45]', '[1845]'],
    ['As @airy [p. 1].', 'Airy [Air45, p. 1]', 'Airy [1845, p. 1]'],
  ])('%s', (source, label, authorYear) => {
    const pages = ['label', 'author_year'].map((referenceStyle) => render(source + LIST, { referenceStyle }))
    expect(pages.flatMap(({ html }) => pick(html, CITED))).toEqual([label, authorYear])
    expect(pages.flatMap(({ messages }) => messages)).toEqual([])
  })

  test.each([
    'Ask @someone, or write to me@airy.org.',
    '[@airy](https://example.org) and `@airy` and https://example.org/@airy',
    '[@someone] did it.\n\n[@someone]: https://example.org',
    '[ask *our* @someone] and @someone [a link]\n\n[a link]: /b',
  ])('leaves %j as the host makes it', (source) => {
    const { html, messages } = render(source)
    expect([shape(html), messages]).toEqual([shape(host(null)(source).html), []])
  })

  test("under the sphinx style, citations and all entries use up Sphinx's numbers", () => {
    const { html } = render(`# A\n\n{cite}\`airy\`\n\n# A${LIST}\n# A`, {}, { style: 'sphinx' })
    expect(pick(html, '[id] @id')).toEqual(['a', 'id1', 'id2', 'id3', 'id5', 'id7'])
    expect(pick(html, 'a @href')).toEqual(['#id5', '#id1'])
  })

  test('ids have the prefix, can be chosen, and stay unique where a title is copied', () => {
    const source = `(top)=\n# On [@airy]\n\n[](#top) [@airy] [entry](#ref-airy)${LIST}${LIST}`
    const { html, messages } = render(source, { entryId: 'ref-{key}' }, { prefix: 'p-' })
    const ids = pick(html, '[id] @id')
    expect([new Set(ids).size, ids.filter((id) => !id.startsWith('p-')), messages]).toEqual([
      ids.length,
      [],
      [],
    ])
    expect(pick(html, 'dt @id')).toEqual(['p-ref-airy', 'p-ref-airy-1'])
  })

  test('a list takes prefixes, filters, keys and other forms', () => {
    const { html, messages } = render(
      '{cite}`a-airy`\n\n:::{bibliography}\n:keyprefix: a-\n:labelprefix: A\n:style: unsrt\nspare\n:::\n\n' +
        ':::{bibliography}\n:list: enumerated\n:filter: type == "book"\n:::\n\n' +
        ':::{bibliography}\n:list: enumerated\n:start: continue\n:all:\n:::',
    )
    expect([pick(html, 'dt'), pick(html, CITED), messages]).toEqual([['[A1]', '[A2]'], ['[A1]'], []])
    expect([pick(html, 'ol @start'), pick(html, 'li').length]).toEqual([[undefined, 3], 5])
  })

  test('a note goes to the next footbibliography', () => {
    const list = '\n\n:::{footbibliography}\n:::\n\n'
    const { html, messages } = render(
      `{footcite:t}\`neap\`${list}{footcite}\`airy,neap\`${list}{footcite}\`spare\``,
    )
    expect(pick(html, 'p')).toEqual(['van Neap et al.[1]', '[2][1]', '[3]'])
    expect(pick(html, 'dt @id')).toEqual(['footcite-neap', 'footcite-airy'])
    expect(pick(html, 'sup a @href')).toEqual(['#footcite-neap', '#footcite-airy', '#footcite-neap'])
    expect(brief(messages)).toEqual(['unlisted-citation 11:1'])
  })

  test('a fault keeps its words', () => {
    const { html, messages } = render('{cite}`{see}Airy`\n[@nea]\n{cite}`a b`\n{cite}`airy`')
    expect(pick(html, 'p')).toEqual(['[see Airy] [@nea] a b [Air45]'])
    expect(messages.map(({ code, unknown }) => [code, unknown?.suggestion])).toEqual([
      ['unknown-citation', 'airy'],
      ['unknown-citation', 'neap'],
      ['invalid-citation', undefined],
      ['unlisted-citation', undefined],
    ])
  })

  test('a page that stands alone needs no list, and takes labels and DOIs', () => {
    const { html, messages } = render('(top)=\n# Top\n\n{cite}`neap` @top [@10.1000/y]', { perPage: true })
    expect([pick(html, 'a @href'), messages]).toEqual([
      ['https://doi.org/10.1000/x', '#top', 'https://doi.org/10.1000/y'],
      [],
    ])
  })

  test("a field's text stays text", () => {
    const { html } = render(`[@x]${LIST}`, {
      bibtex: '@misc{x, note = {<b>a</b> *b* {cite}`x` \\url{javascript:go()}}, url = {javascript:go()}}',
    })
    expect(pick(html, 'dd *')).toEqual([])
    expect(pick(html, 'dd')[0]).toContain('<b>a</b> *b*')
  })

  test('files are dependencies, are read again, and have their faults at their lines', () => {
    const files = { 'a.bib': '@misc{a, year = 1990}\n\n@misc{b, year 1}' }
    const page = host({ features: [citations({ files: ['a.bib', 'gone.bib'] })], readFile: serve(files) })
    const { html, messages, dependencies } = page(`[@a]${LIST}`, 'docs/p.md')
    expect([pick(html, CITED), dependencies]).toEqual([['[a90]'], ['a.bib', 'gone.bib']])
    expect(messages.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([
      'include-failed docs/p.md:1',
      'invalid-bibtex a.bib:3',
    ])
    files['a.bib'] = '@misc{a, year = 1991}'
    expect(pick(page(`[@a]${LIST}`, 'docs/p.md').html, CITED)).toEqual(['[a91]'])
  })
})
