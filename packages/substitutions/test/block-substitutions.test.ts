import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, shape } from '../../../test/support/hosts.js'

const substitutions = {
  list: 'Guides:\n\n- Boats\n- {{ quay }}',
  quay: '1. Quay\n',
  box: '```{note}\n:name: boom\nMind the boom.\n```\n\n## Rigging',
  wrapped: 'one\ntwo',
  ring: 'Again:\n\n{{ ring }}',
}

describe.each(Object.entries(hosts))('%s', (_, host) => {
  const render = host({ substitutions })
  const expectLike = (source, plain) =>
    expect(shape(render(source).html)).toEqual(shape(host(null)(plain).html))

  test.each(['{{ list }}', '|list|', ':var[list]'])('%s alone in a paragraph is blocks', (use) => {
    expectLike(use, 'Guides:\n\n- Boats\n- 1\\. Quay')
  })

  test('beside other text, or with one line, a value stays inline', () => {
    expect(pick(render('See {{ list }}\n\n{{ list }}!\n\n{{ quay }}').html, 'li')).toEqual([])
  })

  test('a tight list stays tight', () => expectLike('- {{ wrapped }}\n- b', '- one\n  two\n- b'))

  test('its directives run, and its headings and names belong to the page', () => {
    const { html, messages } = render('{ref}`boom` {ref}`rigging`\n\n> {{ box }}')
    expect(messages).toEqual([])
    expect(pick(html, 'blockquote > * @id')).toEqual(['boom', 'rigging'])
  })

  test("a page's definition is blocks too, unless it is rST's", () => {
    expect(pick(render('```{define} a\n:value: |\n:  - b\n:  - c\n```\n\n{{ a }}').html, 'li')).toEqual([
      'b',
      'c',
    ])
    expect(pick(render('.. |a| replace:: b\n   - c\n\n|a|').html, 'p')).toEqual(['b - c'])
  })

  test('a value that uses itself is reported at the use', () => {
    const { html, messages } = render('a\n\n{{ ring }}')
    expect(brief(messages)).toEqual(['circular-substitution 3:1'])
    expect(pick(html, 'p')).toEqual(['a', 'Again:', '{{ ring }}'])
  })

  test('values that multiply meet the limit', () => {
    const doubling = Array.from({ length: 25 }, (_, n) => [`v${n}`, `{{ v${n + 1} }}\n\n{{ v${n + 1} }}`])
    const options = { substitutions: Object.fromEntries(doubling), limits: { expansion: 5000 } }
    expect(host(options)('{{ v0 }}').messages.map(({ code }) => code)).toContain('limit-exceeded')
  })
})
