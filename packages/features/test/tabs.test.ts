import { tabs } from 'markmoor/features'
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
    expect(pick(html, 'details[name="tab-set-1"] > summary')).toEqual(['Oars', 'Sails'])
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
    expect(pick(html, '[data-sync] @dataSync')).toEqual(['Python', 'js', 'bee'])
    expect([pick(html, 'code.language-py'), pick(html, 'a[href="#b"]')]).toEqual([['a * b'], ['B']])
    expect(pick(html, '.markmoor-tab-set > p')).toEqual(['Loose.'])
  })

  test('tabs in no set are all shown, and one with no title keeps its words', () => {
    const { html, messages } = render(':::tab[A]\na\n:::\n:::tab[B]\nb\n:::\n:::tab\nc\n:::')
    expect([pick(html, '[open] > div'), pick(html, 'body > p')]).toEqual([['a', 'b'], ['c']])
    expect(brief(messages)).toEqual(['invalid-argument 7:1'])
  })
})
