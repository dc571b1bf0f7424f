import { alerts } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, shape } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [alerts()], titles: { tip: 'Tipp' } })

  test.each(['NOTE', 'TIP', 'IMPORTANT', 'warning', 'Caution'])(
    '[!%s] is the admonition of that name',
    (kind) => {
      expect(render(`(a)=\n> [!${kind}]\n> Mind the *boom*.\n\n:ref[a]`).html).toBe(
        render(`(a)=\n:::${kind}\nMind the *boom*.\n:::\n\n:ref[a]`).html,
      )
    },
  )

  test.each([
    ['>[!NOTE]  \r\n>   a\r\nb', 'a\nb'],
    ['> [!NOTE]\n>\n> - a\n>\n> ## b', '- a\n\n## b'],
    ['> [!NOTE]\n> **a** [b]\n\n[b]: /b\n[!note]: /note', '**a** [b](/b)'],
    ['> [!NOTE]\n> $$a$$ (x)', '$$a$$ (x)'],
    ['> [!NOTE]\n> > [!TIP]\n> > a', ':::tip\na\n:::'],
  ])('%j has the body %j', (source, body) => {
    expect(shape(render(source).html)).toEqual(shape(render(`::::note\n${body}\n::::`).html))
  })

  test('an alert may stand in a list', () => {
    expect(pick(render('1. a\n   > [!NOTE]\n   > b').html, 'li > aside > p')).toEqual(['Note', 'b'])
  })

  test('a fault in the body has its own line and column', () => {
    expect(brief(render('> [!NOTE]\n> See :ref[nope].\n> :::nope').messages)).toEqual([
      'unknown-reference 2:7',
      'unknown-directive 3:3',
    ])
  })

  test.each([
    '> [!SHOUT]\n> a',
    '> [!NOTE] a\n> b',
    '> a\n> [!NOTE]\n> b',
    '>\n> [!NOTE]\n> a',
    '> \\[!NOTE]\n> a',
    '> [!NOTE]',
    '[!NOTE]\na',
  ])('%j stays as it is', (source) => {
    expect(shape(render(source).html)).toEqual(shape(host(null)(source).html))
  })
})
