import { tabs } from 'markmoor/features'
import { createSlugger } from 'markmoor/slug'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [tabs()] })

  test.each([
    '::::{tab-set}\n:::{tab-item} Oars\nRow.\n:::\n:::{tab-item} *Sails*\n## Hoist\n:::\n::::',
    ':::tabs\n:::tab[Oars]\nRow.\n:::\n:::tab[*Sails*]\n## Hoist\n:::\n:::',
    '.. tabs::\n\n   .. group-tab:: Oars\n\n      Row.\n\n   .. group-tab:: *Sails*\n\n      ## Hoist',
  ])('%j opens its first tab', (source) => {
    const { html, messages, toc } = render(source)
    expect(pick(html, 'details[name] > summary')).toEqual(['Oars', 'Sails'])
    expect(pick(html, 'details[open] > div')).toEqual(['Row.'])
    expect([toc[0].id, messages]).toEqual(['hoist', []])
  })

  test('a set within a tab is its own, and a later tab can be the open one', () => {
    const inner = ':::tabs\n:::code-tab[py Python]\na * b\n:::\n:::code-tab[js]\nc\n:::\n:::'
    const { html } = render(
      `:::tabs\nLoose.\n:::tab[A]\n${inner}\n:::\n:::tab[B]{selected #b sync=bee}\nx\n:::\n:::\n\n:ref[b]`,
    )
    expect(pick(html, '[open] > summary')).toEqual(['Python', 'B'])
    expect(new Set(pick(html, 'details @name')).size).toBe(2)
    expect(pick(html, '[data-sync] @dataSync')).toEqual(['Python', 'JavaScript', 'bee'])
    expect([pick(html, 'code.language-py'), pick(html, 'a[href="#b"]')]).toEqual([['a * b'], ['B']])
    expect(pick(html, '.markmoor-tab-set > p')).toEqual(['Loose.'])
  })

  const tab = (title, options = '') => `:::tab[${title}]${options}\n${title.toLowerCase()}\n:::\n`

  test.each([
    [`${tab('A')}${tab('B')}:::code-tab[c]\nc\n:::`, ['A a B b C c']],
    [`${tab('A')}\nWords.\n\n${tab('B')}`, ['A a', 'B b']],
    [tab('A') + tab('B', '{new-set}') + tab('C'), ['A a', 'B b C c']],
    [`- ${tab('A').replaceAll('\n', '\n  ')}\n\n${tab('B')}`, ['A a', 'B b']],
    [`::::tab[Out]\n${tab('A')}${tab('B')}::::\n${tab('C')}`, ['Out A a B b C c', 'A a B b']],
  ])('tabs in a row are a set: %j', (source, sets) => {
    const { html, messages } = render(source)
    expect(pick(html.replaceAll('><', '> <'), '.markmoor-tabs')).toEqual(sets)
    expect([pick(html, '[open]').length, messages]).toEqual([sets.length, []])
  })

  test('a tab with no title keeps its words, and so do those around it', () => {
    const { html, messages } = render(`${tab('A')}:::tab\nb\n:::\n${tab('C')}`)
    expect([pick(html, '[open] > div'), pick(html, 'body > p')]).toEqual([['a', 'c'], ['b']])
    expect(brief(messages)).toEqual(['invalid-argument 4:1'])
  })

  test('a tab of code has the options of code', () => {
    const { html, messages } = render('```{code-tab} py\n:caption: Sum\n:dedent: 2\n  1 + 1\n```')
    expect([pick(html, 'summary, .caption-text, pre'), messages]).toEqual([['Python', 'Sum', '1 + 1'], []])
  })

  test('no two sets share a name: on a page, in snippets, or in equal snippets that share a slugger', () => {
    const code = (text) => `:::code-tab[sh]\n${text}\n:::\n`
    const shared = host({ features: [tabs()], slugger: createSlugger() })
    for (const results of [
      [render(`${code('a')}\nAnd\n\n${code('a')}`)],
      [render(code('a')), render(code('b'))],
      [shared(code('a')), shared(code('a'))],
    ])
      expect(new Set(results.flatMap(({ html }) => pick(html, 'details @name'))).size).toBe(2)
  })

  test('a set of code has a tab for each language', () => {
    const { html, messages } = render(
      '````{tab-set-code}\n```py\na\n```\n\n```{code-block} js\n:caption: C\nb\n```\n````',
    )
    expect(pick(html, '[data-group=code] > details @dataSync')).toEqual(['py', 'js'])
    expect([pick(html, 'summary, code'), messages]).toEqual([['Python', 'a', 'JavaScript', 'b'], []])
  })
})
