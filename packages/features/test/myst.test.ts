import { myst } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [myst({ tags: ['draft'] })], numberFigures: true })
  const words = (source) => pick(render(source).html, 'body')[0]

  test('comments, block breaks and index entries show nothing, and prose that looks like them stays', () => {
    expect(
      words('A\n% {ref}`x`\nB 5%\n\n+++ {"a": 1}\n\n+++ C\n\n```{index} pair: a; b\n```\n{index}`D <d>`'),
    ).toBe('A B 5% +++ C D')
  })

  test.each([
    ['', 'x = 1'],
    [':tags: [hide-output]', 'x = 1'],
    [':tags: ["hide-input"]', 'Show code x = 1'],
    [':tags: [remove_cell]', ''],
    ['---\ntags:\n  - remove-input\n---', ''],
  ])('a cell with %j shows %j', (options, shown) => {
    const { html, messages } = render(`\`\`\`{code-cell} ipython3\n${options}\nx = 1\n\`\`\``)
    expect([pick(html, 'summary, code.language-python').join(' '), messages]).toEqual([shown, []])
  })

  test('a cell that names a figure is one', () => {
    const options =
      '---\nmystnb:\n  figure:\n    caption: Tides,\n      by *day*\n    name: tides\n    width: 5px\n---'
    const { html } = render(`\`\`\`{code-cell}\n${options}\nplot()\n\`\`\`\n\n:numref[tides]`)
    expect([pick(html, '#tides figcaption'), pick(html, 'a')]).toEqual([['Fig. 1 Tides, by day'], ['Fig. 1']])
  })

  test('tests are code, less what only doctest needs', () => {
    expect(
      words(
        '.. testsetup::\n\n   a\n\n.. doctest::\n\n   >>> b  # doctest: +SKIP\n\n.. testcode::\n   :hide:\n\n   c',
      ),
    ).toBe('>>> b')
  })

  test.each([
    ['html', true],
    ['latex', false],
    ['not latex and (draft or epub)', true],
    ['latex or not html and draft', false],
  ])('only %s is %s', (expression, isShown) => {
    expect(words(`:::{only} ${expression}\nWords.\n:::`)).toBe(isShown ? 'Words.' : '')
  })

  test.each(['html and', '(html', 'html draft'])('only %s is reported, and keeps its words', (expression) => {
    const { html, messages } = render(`:::{only} ${expression}\nWords.\n:::`)
    expect([pick(html, 'p'), brief(messages)]).toEqual([['Words.'], ['invalid-argument 1:1']])
  })

  test.each(['![A boat](a.png){width=20px}', '<img src="a.png" alt="A boat" width="20px">'])(
    'figure-md takes %s',
    (image) => {
      const { html } = render(`:::{figure-md} boat\n${image}\n\nAt *rest*\n:::\n\n:ref[boat]`)
      expect(pick(html, '#boat img[src="a.png"][width="20"] @alt')).toEqual(['A boat'])
      expect(pick(html, 'a')).toEqual(['At rest'])
    },
  )

  test('eval-rst runs what is known, drops comments and shows the rest in a box', () => {
    const { html, messages } = render(
      '```{eval-rst}\n.. a remark\n\n.. _here:\n\n.. tip:: Mind.\n.. autoclass:: a.B\n   :members:\n\nSee :ref:`here`.\n```',
    )
    expect(pick(html, 'p')).toEqual(['Tip', 'Mind.', 'autoclass a.B', 'See Tip.'])
    expect([pick(html, 'dt'), brief(messages)]).toEqual([['members'], ['unknown-directive 7:1']])
  })

  test('label is name, and filename is a caption', () => {
    const { html, messages } = render(
      '```{code} py\n:label: one\n:filename: __init__.py\nx\n```\n:::{note}\n:label: two\ny\n:::\n:numref[one] :ref[two]',
    )
    expect([pick(html, '.caption-text'), pick(html, 'a'), messages]).toEqual([
      ['__init__.py'],
      ['Listing 1', 'Note'],
      [],
    ])
  })

  test('project: and path: links lead into the site', () => {
    const { html } = render(
      '(end)=\n# Last\n\n<project:#end> [*a*](project:b.md#c) <path:d.txt> `<project:e>`',
    )
    expect([pick(html, 'a @href'), pick(html, 'a')]).toEqual([
      ['#end', 'b.md#c', 'd.txt'],
      ['Last', 'a', 'd.txt'],
    ])
  })

  test('an unknown directive shows its words as prose or as code, with its message', () => {
    const { html, messages } = render(
      '```{sidenote} Why\n:by: Ann\nThe *moon*.\n```\n```{graphviz}\nA --> *B*\n```',
    )
    expect(pick(html, 'p, dt, dd, pre')).toEqual([
      'sidenote Why',
      'by',
      'Ann',
      'The moon.',
      'graphviz',
      'A --> *B*',
    ])
    expect(brief(messages)).toEqual(['unknown-directive 1:1', 'unknown-directive 5:1'])
  })

  test.each(['$ ls *one* two', '>>> print *one* two'])(
    'an unknown directive with the session %s is code',
    (line) => {
      expect(pick(render(`\`\`\`{session}\n${line}\n\`\`\``).html, 'pre')).toEqual([line])
    },
  )

  test.each([
    ['```{toggle}\n:show:\na\n```', 'details[open] > *', ['Click to show', 'a']],
    ['```{margin} T\na\n```', 'aside.sidebar p', ['T', 'a']],
    ['```{centered} *a*\n```\n```{tabularcolumns} |l|r|\n```\n```{todo} b\n```', 'body > *', ['a']],
    ['```{tip}\n:class: dropdown\na\n```', 'details.tip:not([open]) summary', ['Tip']],
    ['```{tip}\n:open: true\n:icon: false\na\n```', 'details[open] summary', ['Tip']],
    ['```{mermaid}\na --> <b>\n```', 'pre.mermaid', ['a --> <b>']],
    [
      '```{figure}\n:label: f\n![](a.png)\n![](b.png)\n\nBoth\n```',
      '#f:has(img + img) figcaption',
      ['Fig. 1 Both'],
    ],
    ['```{code-cell}\n#| label: c\n1\n```\n```{embed} #c\n```', 'a @href', ['#c']],
    ['+++ {"label": "b"}\nText\n\n![a](#b)', '#b + p a @href', ['#b']],
    ['```{table} T\n:label: t\n<table></table>\n```', '#t figcaption', ['Table 1 T']],
    ['```mermaid\na\n```', 'pre.mermaid', []],
    ['```{myst}\n[a](#gone)\n```', 'code', ['[a](#gone)']],
    ['<doi:10.1/a(b)> [](wiki:Neap_tide#Cause)', 'a', ['doi:10.1/a(b)', 'Neap tide']],
    [
      '[a](doi:10.1/a(b)) <wiki:Tide>',
      'a @href',
      ['https://doi.org/10.1/a(b)', 'https://en.wikipedia.org/wiki/Tide'],
    ],
  ])('%j is shown', (source, selector, found) => {
    const { html, messages } = render(source)
    expect([pick(html, selector), messages]).toEqual([found, []])
  })

  test('a plain fence is a diagram where the site says so', () => {
    const { html } = host({ features: [myst({ mermaidFences: true })] })('```mermaid\na --> b\n```')
    expect(pick(html, 'pre.mermaid')).toEqual(['a --> b'])
  })

  test('a frame is a link until the site allows its host', () => {
    const source =
      '```{youtube} https://youtu.be/a-1?t=7\n:title: Tides\n```\n```{iframe} https://a.org/b\n```'
    const shown = (frames, allowRaw) => {
      const { html } = host({ features: [myst({ frames })], allowRaw })(source)
      return [pick(html, 'a @href'), pick(html, 'iframe @src')]
    }
    const watched = 'https://www.youtube.com/watch?v=a-1&t=7'
    expect(shown([], false)).toEqual([[watched, 'https://a.org/b'], []])
    expect(shown(['a.org'], false)).toEqual([[watched], ['https://a.org/b']])
    expect(shown([], true)[1]).toEqual([
      'https://www.youtube-nocookie.com/embed/a-1?start=7',
      'https://a.org/b',
    ])
  })

  test('labels and links count in an unknown directive, however many signs they have', () => {
    const { html } = render('```{own}\n(x)=\n[a](#x)\n```')
    expect(pick(html, '#x a @href')).toEqual(['#x'])
  })
})
