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

  test('a badge and a button have a colour, and may be a link', () => {
    const { html, messages } = render(
      '{bdg}`a` {bdg-danger-line}`b` {bdg-link-info}`c <https://example.org> ; Tip` {bdg-ref}`end`\n\n```{button-ref} end\n:color: primary\n*Go*\n```\n\n(end)=\n# Last',
    )
    expect(pick(html, '.markmoor-badge')).toEqual(['a', 'b', 'c', 'Last'])
    expect(pick(html, '.markmoor-color-danger.markmoor-outline, .markmoor-button a em')).toEqual(['b', 'Go'])
    expect([pick(html, 'a @href'), messages]).toEqual([['https://example.org', '#end', '#end'], []])
  })

  test('a div has a style only where raw HTML is allowed', () => {
    const source = '```{div} wide loud\n:style: color: red\nWords.\n```'
    expect(brief(render(source).messages)).toEqual(['disabled 2:1'])
    expect(pick(render(source).html, '.wide.loud:not([style])')).toEqual(['Words.'])
    expect(host({ features: [cards()], allowRaw: true })(source).html).toContain('style="color: red"')
  })

  test("an icon is drawn from the site's pictures, or left to its stylesheet", () => {
    const source = '{octicon}`buoy;2em;loud` {fab}`github` {octicon}`boat`'
    expect(pick(render(source).html, '.octicon-buoy.loud, .fab.fa-github')).toEqual(['', ''])
    const octicons = { buoy: { heights: { 16: { width: 16, path: '<path d="M0 8h16"></path>' } } } }
    const { html, messages } = host({ features: [cards({ octicons })] })(source)
    expect(html).toMatch(/<svg [^>]*viewBox="0 0 16 16"[^>]*><path d="M0 8h16">/)
    expect(brief(messages)).toEqual(['invalid-argument 1:40'])
  })

  test("a card takes mystmd's options", () => {
    const { html } = render(
      '```{card} T\n:header: *H*\n:footer: F\n:url: https://example.org\n:label: c\nB\n```',
    )
    expect(pick(html, '#c p')).toEqual(['H', 'T', 'B', 'F'])
    expect(pick(html, 'a @href')).toEqual(['https://example.org'])
  })
})
