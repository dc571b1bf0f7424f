import { docutils } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = (source, files = {}) =>
    host({ features: [docutils()], readFile: serve(files) })(source, 'page.md')

  test('a table has headers, quotes, short rows and cells that only look like blocks', () => {
    const { html, messages } = render(
      '```{csv-table} Depths\n:header: Quay, "Depth, in m"\n:name: deep\n\n*North*, -\n"Old ""East""\n\n- low", > 4\nSouth\n```\n\n:ref[deep]',
    )
    expect(pick(html, 'th')).toEqual(['Quay', 'Depth, in m'])
    expect(pick(html, 'td')).toEqual(['North', '-', 'Old "East" low', '> 4', 'South', ''])
    expect([pick(html, 'td li'), pick(html, 'a'), messages]).toEqual([['low'], ['Depths'], []])
  })

  test.each([
    ['\uFEFFa,b\r\n"1,5","x\r\ny"\r\n', ''],
    ['a;b\n1,5;"x\ny"\n', ''],
    ['a\tb\n1,5\t"x\ny"\n', ''],
    ['sep=|\na|b\n1,5|"x\ny"', ''],
    ["a:b\n1,5:'x\ny'", `delim=0x3a quote="'"`],
  ])('reads the file %j', (text, options) => {
    const { html, dependencies } = render(`::csv-table{file=t.csv header-rows=1 ${options}}`, {
      't.csv': text,
    })
    expect([pick(html, 'th'), pick(html, 'td'), dependencies]).toEqual([
      ['a', 'b'],
      ['1,5', 'x y'],
      ['t.csv'],
    ])
  })

  test('faults in values have their file and line, and lose no words', () => {
    expect(render('::csv-table{file=t.csv}', { 't.csv': 'a\n\n"b\nc"\n:ref[x]' }).messages).toMatchObject([
      { file: 't.csv', line: 5 },
    ])
    const { html, messages } = render('.. csv-table::\n\n   a, "open')
    expect([html.includes('open'), brief(messages)]).toEqual([true, ['invalid-body 1:1']])
  })

  test.each(['parsed-literal', 'line-block'])('%s keeps lines and indents', (name) => {
    expect(render(`.. ${name}::\n\n   run **now**\n     - or\n\n   never`).html).toContain(
      '>run <strong>now</strong>\n  - or\n\nnever<',
    )
  })

  test.each(['highlights', 'pull-quote'])('%s is a quotation', (name) => {
    expect(pick(render(`:::${name}\nSo.\n\n-- Me\n:::`).html, `blockquote.markmoor-${name} p`)).toEqual([
      'So.',
      '—Me',
    ])
  })
})

test.each([
  [':delim: ;\n:header: A, "B, C"\n\n1;2', ['A', 'B, C', '1', '2']],
  [':delim: ;\n:header: A; B, C\n\n1;2', ['A', 'B, C', '1', '2']],
  [':escape: ^\n\na^,b, "c^"d", e^^', ['a,b', 'c"d', 'e^']],
])('csv-table reads %j as docutils does', (body, cells) => {
  const { html } = hosts.remark({ features: [docutils()] })(`~~~{csv-table}\n${body}\n~~~`)
  expect(pick(html, 'th, td')).toEqual(cells)
})
