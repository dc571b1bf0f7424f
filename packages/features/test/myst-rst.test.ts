import { myst, tabs } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const readFile = serve({ 'a.rst': 'Tides\n=====\n\nEbb\n---\n\n:ref:`gone`\n' })
  const render = host({ features: [myst(), tabs()], syntax: ['myst'], readFile })
  const rst = (text) => render(`\`\`\`\`{eval-rst}\n${text}\n\`\`\`\``)

  test.each([
    ['.. _x:\n\n.. note:: One\n   two :ref:`three <x>`', '#x p:last-child', ['One two three']],
    [
      '.. note::\n   One\n\n   .. tip::\n      :class: loud\n\n      Two',
      '.note .tip.loud p',
      ['Tip', 'Two'],
    ],
    ['.. figure:: a.png\n   :alt: One\n      two\n\n   Three', 'img @alt', ['One two']],
    [
      '.. tabs::\n\n   .. tab:: A\n\n      a\n\n   .. tab:: B\n\n      b',
      '.markmoor-tabs summary',
      ['A', 'B'],
    ],
    ['.. list-table::\n\n   * - a\n     - .. note:: b', 'td .note p', ['Note', 'b']],
    ['.. code-block:: rst\n\n   :ref:`a`', 'code', [':ref:`a`']],
    ['Run::\n\n   :ref:`a`\n\nDone ``:b:`c```', 'p, pre', ['Run:', ':ref:`a`', 'Done ``:b:`c```']],
    ['`A <https://a.org>`_ `B`_\n\n.. _B: https://b.org', 'a @href', ['https://a.org', 'https://b.org']],
    ['.. Unseen\n   words\n\nSeen', 'p', ['Seen']],
  ])('%j is read', (text, selector, found) => {
    const { html, messages } = rst(text)
    expect([pick(html, selector), brief(messages)]).toEqual([found, []])
  })

  test('a fault has its own line, in an unknown directive too', () => {
    const { messages } = rst('.. note:: a\n\n.. autoclass:: B\n\n   :ref:`gone`')
    expect(messages.map(({ code, line }) => `${code} ${line}`)).toEqual([
      'unknown-directive 4',
      'unknown-reference 6',
    ])
  })

  test.each(['```{include} a.rst\n:parser: rst\n```', '```{eval-rst}\n.. include:: a.rst\n```'])(
    '%j includes rST',
    (source) => {
      const { html, messages } = render(source)
      expect([pick(html, 'h1'), pick(html, 'h2')]).toEqual([['Tides'], ['Ebb']])
      expect(messages).toMatchObject([{ code: 'unknown-reference', file: 'a.rst', line: 7 }])
    },
  )
})
