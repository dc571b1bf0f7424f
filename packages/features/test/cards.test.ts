import { cards } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [cards()] })

  test('a card has a header and a footer, whose marks mean nothing in code', () => {
    const { html } = render('````{card} *Title*\n:img-top: a.png\nHead\n^^^\n```\n+++\n```\n+++\nFoot\n````')
    expect(pick(html, '.markmoor-card > div')).toEqual([
      'Head',
      expect.stringMatching(/^Title ?\+\+\+$/),
      'Foot',
    ])
    expect(pick(html, 'img @src')).toEqual(['a.png'])
  })

  test.each([
    ['[Go]{link=https://example.org}', 'https://example.org', 'Go'],
    ['[Go]{link=end link-type=ref}', '#end', 'Go'],
    ['{link=end link-type=ref}', '#end', 'Last'],
  ])('the card %s is a link', (head, href, text) => {
    const { html } = render(`:::card${head}\nWords.\n:::\n\n(end)=\n# Last`)
    expect([pick(html, '.markmoor-card-title a @href'), pick(html, 'a')]).toEqual([[href], [text]])
  })

  test('a card cannot link to a script', () => {
    const { html, messages } = render('::card[Go]{link="javascript:x"}')
    expect([pick(html, '[href]'), brief(messages)]).toEqual([[], ['unsafe-address 1:1']])
  })

  test("a grid has its widest count of columns, and takes sphinx-design's options", () => {
    const { html, messages } = render(
      '.. grid:: 1 2 2 3\n   :gutter: 2\n\n   .. grid-item:: A\n\n   .. grid-item-card:: B\n      :shadow: sm',
    )
    expect(pick(html, '.markmoor-columns-3 > div')).toEqual(['A', 'B'])
    expect(messages).toEqual([])
  })

  test('a dropdown has a title of its own or the usual one', () => {
    const { html } = render(':::dropdown[*Why*]{open}\na\n:::\n:::dropdown\nb\n:::')
    expect([pick(html, 'summary'), pick(html, '[open] p')]).toEqual([['Why', 'Details'], ['a']])
  })
})
