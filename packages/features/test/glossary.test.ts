import { glossary } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [glossary()] })

  test.each([
    '```{glossary}\nEbb\nFalling tide\n  Going *out*.\n\n  Daily.\n```',
    ':::glossary\nEbb\nFalling tide\n: Going *out*.\n\n  Daily.\n:::',
    '.. glossary::\n\n   .. a remark\n      of two lines\n\n   Ebb : E\n   Falling tide\n      Going *out*.\n\n      Daily.',
  ])('reads %j', (source) => {
    const { html, messages } = render(`${source}\n\n:term[EBB] {term}\`it <falling  tide>\``)
    expect(pick(html, 'dt @id')).toEqual(['term-Ebb', 'term-Falling-tide'])
    expect(pick(html, 'dd p')).toEqual(['Going out.', 'Daily.'])
    expect(pick(html, 'a @href')).toEqual(['#term-Ebb', '#term-Falling-tide'])
    expect(pick(html, 'a @title')).toEqual(['Going out.', 'Going out.'])
    expect(messages).toEqual([])
  })

  test("sorts on request, and numbers an id as Sphinx does where it has no letters or is another's", () => {
    const { html } = render(':::{glossary}\n:sorted:\nÖl\n  a\n潮\n  b\n`C++`\n  c\nC#\n  d\nGröße\n  e\n:::')
    expect(pick(html, 'dt @id')).toEqual(['term-1', 'term-C', 'term-Grosze', 'term-Ol', 'term-0'])
  })

  test('terms may differ in case alone, and a link finds one', () => {
    const { html, messages } = render(
      ':term[PIN] :term[pin] [](#EBB)\n\n:::glossary\nPIN\n  a\npin\n  b\nEbb\n  c\n:::',
    )
    expect([pick(html, 'a @href'), messages]).toEqual([['#term-PIN', '#term-pin', '#term-Ebb'], []])
  })

  test('a missing term keeps its words and gets a hint, and a fault in a definition has its line', () => {
    const { html, messages } = render(':term[slak]\n\n:::glossary\nSlack\n\n  See :ref[none].\n:::')
    expect(pick(html, 'body > p')).toEqual(['slak'])
    expect(brief(messages).map((each) => each.split(':')[0])).toEqual([
      'unknown-reference 1',
      'unknown-reference 6',
    ])
    expect(messages[0].message).toContain('Did you mean "slack"?')
  })
})

test('a JSON config names features, and a term reaches other pages', async () => {
  const pages = { 'a.md': '(ebb)=\n# Ebb\n\n:term[ebb]', 'g.md': ':::glossary\nEbb\n  Going out.\n:::' }
  const folder = folderOf({ ...config({ features: [['glossary', {}]] }), ...pages })
  expect((await folder.markmoor('check')).status).toBe(0)
  const { out } = await folder.markmoor('render a.md')
  expect([pick(out, 'a @href'), pick(out, 'a @title')]).toEqual([['g.html#term-Ebb'], ['Going out.']])

  const { status, err } = await folderOf({ ...config({ features: ['glosary'] }), ...pages }).markmoor('check')
  expect([status, err]).toEqual([
    2,
    expect.stringContaining('unknown feature "glosary". Did you mean "glossary"?'),
  ])
})
