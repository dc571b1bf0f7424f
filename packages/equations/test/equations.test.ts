import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

const tex = String.raw
const environment = (name, ...rows) => `\\begin{${name}}\n${rows.join(' \\\\\n')}\n\\end{${name}}`

/** The numbers that a reader sees, beside a display or in its rows. */
const numbers = (html) =>
  [...html.matchAll(/class="eqno">(.*?)<|\\tag\*\{(.*?)\}/g)].map(([, beside, inRow]) => beside ?? inRow)

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = (source, options = {}) => host(options)(source)

  test.each([
    // Blank lines
    ['$$\n\nc\n\n$$\ntext\n$$\nd\n$$', ['c', 'd'], ['text']],
    ['$$ a\n\n$$ (x)\n\ntext', ['a'], ['text']],
    ['\\begin{equation}\n\na\n\\end{equation}', ['a'], []],
    ['$$\nc\n\nSome words\n\n$$\nd\n$$', ['d'], ['$$ c', 'Some words']],
    ['\\begin{equation}\n\n\\begin{equation}a\n\\end{equation}', ['a'], ['\\begin{equation}']],
    // A display that begins within a line
    ['So $$\na\n$$\ntext\n$$\nb\n$$', ['b'], ['So $$ a $$ text']],
    ['> So $$a\n> $$\n> text\n> $$\n> b\n> $$', ['b'], ['So $$a $$ text']],
    ['So `$$`, \\$$ and $a$$b$\n$$\nb\n$$', ['b'], ['So $$, $$ and $a$$b$']],
    ['$$\n\na\n$$\ntext\n$$\nb\n$$', ['a', 'b'], ['text']],
    ['# $$\n$$\nb\n$$', ['b'], []],
    // Text after the end
    ['$$\na\n$$ *so* it is\ntext\n$$\nb\n$$', ['a', 'b'], ['so it is', 'text']],
    ['$$a$$ (x).', ['a'], ['.']],
    ['\\begin{equation}\na\n\\end{equation}, by *b*', ['a'], [', by b']],
    ['\\begin{equation}a\\end{equation} % note', ['a'], []],
    [tex`$$a \text{$b$$c$}$$`, [tex`a \text{$b$$c$}`], []],
  ])('finds the displays and paragraphs of %j', (source, displays, paragraphs) => {
    const { html, messages } = render(source)
    expect([pick(html, '.math-display'), pick(html, 'p'), messages]).toEqual([displays, paragraphs, []])
  })

  test.each([
    ['> $$\na * b\n$$\ntext\n$$\nc\n$$', 'blockquote', ['a * b']],
    ['> > $$\n> a\nb\n> > $$', 'blockquote blockquote', ['a b']],
    ['- $$\na\n$$ (x)\n- $$b$$', 'ul', ['a', 'b']],
    ['1. So\n   \\begin{equation}\na\n\\end{equation}\n2. b', 'ol', ['a']],
    ['> \\begin{equation}\na\n\\end{equation}\n\ntext', 'blockquote', ['a']],
    ['> $$\n\na\n$$', 'body', []],
    ['- $$\n- a\n$$', 'body', []],
    ['- $$\n# a\n$$', 'body', []],
  ])('follows the lazy lines of %j', (source, container, expected) => {
    const { html } = render(source)
    expect(pick(html, container)).toHaveLength(1)
    expect(pick(html, `${container} .math-display`)).toEqual(expected)
  })

  test('with dollars, a display that begins within a line keeps its environment and label', () => {
    const { html } = render(
      'So $$\n\\begin{equation}a\\end{equation}\n$$ (f(x))\nby \\eqref{f(x)}\n$$\nb\n$$',
      { dollars: true },
    )
    expect([pick(html, '.math-display'), pick(html, 'p')]).toEqual([['a', 'b'], ['So a(1) by (1)']])
  })

  test.each([
    [{ dollars: true }, 'So $$a\n- k\n$$\nwe\n$$\nb\n$$', ['a - k', 'b'], ['So a - k', 'we']],
    [{ dollars: true }, '> So $$a\n> =\n> k$$ and $$\n> 1. c$$.', ['a = k', '1. c'], ['So a = k and 1. c.']],
    [{ dollars: true }, 'One\ntwo $$a\n+ k$$', ['a + k'], ['One', 'two a + k']],
    [{ dollars: true }, 'One\ntwo $$a\nk$$', ['a k'], ['One two a k']],
    [{ brackets: true }, '1. So \\[\n   a\n   - k\n   \\]\n\n2. b', ['a - k'], ['So a - k', 'b']],
    [{ brackets: true }, 'So \\[\n\\begin{equation}a\\end{equation}\n\\]', ['a'], ['So a(1)']],
    [{ dollars: true }, 'So $$\na\n\nk\n$$\nwe\n$$\nb\n$$', ['a k', 'b'], ['So a k', 'we']],
    [{ dollars: true }, 'So $$\nx\n\nWe see:\n$$\nb\n$$', ['b'], ['So $$ x', 'We see:']],
    [{ dollars: true }, 'So $$\nx\n\n$$\nb\n$$', ['b'], ['So $$ x']],
    [{}, 'So $$a\n- k\n$$\nwe\n$$\nb\n$$', ['b'], ['So $$a - k $$', 'we']],
  ])(
    'with %j, a display that begins within a line of %j goes on to its end',
    (options, source, displays, paragraphs) => {
      const { html } = render(source, options)
      expect([pick(html, '.math-display'), pick(html, 'p')]).toEqual([displays, paragraphs])
    },
  )

  test.each([
    [{}, 'Prices: $$\n- fish: $$'],
    [{ dollars: true }, '- Soup: $$\n- Fish: $$'],
    [{ dollars: true }, 'Echo $$\n- so\n```\necho $$\n```'],
    [{ dollars: true }, 'Soup $$\n- so\n\n- Fish $$'],
    [{ dollars: true }, 'a | $$\n:- | -\nb | c\n- d $$'],
  ])('with %j, the dollars in %j open nothing', (options, source) => {
    expect(render(source, options).html).toBe(host(null)(source).html)
  })

  test.each([
    ['- One\n  two $$a\n  - k$$\n  three', 'One two a - k three'],
    ['- $$a$$ (in m)\n  three', 'a (in m) three'],
  ])('the words around a display in the tight list %j have no paragraph', (source, words) => {
    const { html } = render(source, { dollars: true })
    expect([pick(html, 'li'), pick(html, 'p')]).toEqual([[words], []])
  })

  test('subequations share a number, and the text between them is text', () => {
    const inner = [
      tex`\label{all}`,
      environment('align', tex`a \label{a}`, tex`b \notag`, tex`c \tag{C}`, 'd'),
      '\nand *so*\n',
      environment('equation', tex`e \label{e}`),
    ].join('\n')
    const group = environment('subequations', inner)
    const { html, messages } = render(
      `$$x$$ (x)\n\n${group}\n\n$$y$$ (y)\n\n${tex`\eqref{all} \ref{a} \eqref{e}`}`,
    )
    expect(numbers(html)).toEqual(['(1)', '(2a)', '(C)', '(2b)', '(2c)', '(3)'])
    expect([pick(html, 'a'), pick(html, '#equation-all em'), messages]).toEqual([
      ['(2)', '2a', '(2c)'],
      ['so'],
      [],
    ])
  })

  test('a label around subequations names them all', () => {
    const group = environment('subequations', environment('gather', 'a', 'b'))
    const { html } = render(`# A\n\n$$\n${group}\n$$ (x)\n\n\\eqref{x}`, { numberWithin: 1 })
    expect([...numbers(html), ...pick(html, 'a')]).toEqual(['(1.1a)', '(1.1b)', '(1.1)'])
  })

  test.each([
    [true, tex`$a \text{ if $b \hbox{ or $c$}$ {x}}$, $d$`, [tex`a \text{ if $b \hbox{ or $c$}$ {x}}`, 'd']],
    [true, tex`$\colorbox{red}{$a$}$ $\text{\$}$`, [tex`\colorbox{red}{$a$}`, tex`\text{\$}`]],
    [true, tex`$\text{a$ and $b$`, [tex`\text{a`, 'b']],
    ['loose', '$ a $, $b $2 and \\$3, `$` $ $', ['a', 'b']],
  ])('with dollars: %j, reads %j', (dollars, source, expected) => {
    expect(pick(render(source, { dollars }).html, '.math-inline')).toEqual(expected)
  })

  test.each([
    [tex`$$a \tag{A} \\ b \tag{B}$$`, ['invalid-math 1:1']],
    [environment('align', tex`a \tag{A} \tag{B}`), ['invalid-math 1:1']],
    [environment('align', tex`a \tag{A}`, tex`b \tag{B}`), []],
  ])('a tag that cannot be shown is reported: %j', (source, expected) => {
    expect(brief(render(source).messages)).toEqual(expected)
  })

  test('equations in footnotes are numbered where they are shown', () => {
    const note = (name) => `[^${name}]: Note\n\n    $$x$$ (${name})\n\n`
    const { html } = render(`${note('a')}${note('b')}${note('unused')}Text[^b][^a]\n\n$$y$$ (c)`)
    expect(pick(html, '.math @id')).toEqual(['equation-c', 'equation-b', 'equation-a'])
    expect(numbers(html)).toEqual(['(1)', '(2)', '(3)'])
  })

  test('numbers and ids are those of Sphinx 5.3', () => {
    const { html, messages } = render(
      [
        '.. math:: a',
        '.. math:: b\n   :label: Eq:Mass_1',
        '.. math:: c\n   :label:',
        '.. math:: d\n   :name: über größe',
        '.. math:: e\n   :label: 2nd.law',
        ':eq:`Eq:Mass_1` :eq:`über größe` :math:numref:`2nd.law`',
      ].join('\n\n'),
    )
    expect(pick(html, '.eqno')).toEqual(['(1)', '(2)', '(3)', '(4)'])
    expect(pick(html, '.math[id] @id')).toEqual([
      'equation-eq-mass-1',
      'equation-uber-grosze',
      'equation-2nd-law',
    ])
    expect(pick(html, 'a')).toEqual(['(1)', '(3)', '(4)'])
    expect(messages).toEqual([])
  })

  test.each([
    [environment('equation', 'a'), ['(1)']],
    [environment('equation*', 'a'), []],
    [environment('equation', tex`a \notag`), []],
    [environment('equation', environment('split', 'a &= b', tex`&= c \label{x}`)), ['(1)']],
    [environment('multline', 'a', 'b'), ['(1)']],
    [environment('multline*', 'a', 'b'), []],
    [environment('gather', 'a', tex`b \\`), ['(1)', '(2)']],
    [environment('align', tex`a \nonumber`, tex`b \tag{B}`, tex`c \tag*{C}`, 'd'), ['(B)', 'C', '(1)']],
    [environment('align*', 'a', tex`b \tag{B}`), ['(B)']],
    [environment('align', tex`\sum_{\substack{i \\ j}}`, environment('cases', 'a', 'b')), ['(1)', '(2)']],
    [environment('align', 'a % b \\\\ c'), ['(1)']],
    [`$$\n${environment('align', 'a', 'b')}\n$$ (x)`, ['(1)', '(2)']],
    [`$$\n${environment('align*', 'a', 'b')}\n$$ (x)`, ['(1)']],
    [`$$\n${environment('equation', 'a')}\n${environment('gather', 'b', 'c')}\n$$`, ['(1)', '(2)', '(3)']],
    [tex`$$a \tag*{A}$$`, ['A']],
    ['$$a$$ {#x}', ['(1)']],
    ['- $$a$$ (x)\n\n> text\n> $$\n> b\n> $$ (y)', ['(1)', '(2)']],
  ])('numbers %j', (source, expected) => {
    const { html, messages } = render(source)
    expect(numbers(html)).toEqual(expected)
    expect(html).not.toMatch(/\\(?:label|nonumber|notag|tag\{)/)
    expect(messages).toEqual([])
  })

  test('numberAll leaves out what opts out', () => {
    const source = ['$$a$$', tex`$$b \nonumber$$`, environment('equation*', 'c'), '$$d$$'].join('\n\n')
    expect(numbers(render(source, { numberAll: true }).html)).toEqual(['(1)', '(2)'])
  })

  test("rows take the site's format and the section's number", () => {
    const { html } = render(`# A\n\n# B\n\n${environment('align', 'a', 'b')}`, {
      numberWithin: 1,
      equationFormat: '#{number}',
    })
    expect(numbers(html)).toEqual(['\\#2.1', '\\#2.2'])
  })

  test.each([
    [tex`$$a \\ b$$`, tex`a \\ b`],
    [tex`$$a &= b \\ &= c$$`, tex`\begin{split}a &= b \\ &= c\end{split}`],
    [tex`.. math:: a \\ b`, tex`\begin{split}a \\ b\end{split}`],
    [`${tex`.. math:: a \\ b`}\n   :nowrap:`, tex`a \\ b`],
    ['.. math::\n\n   a &= b\n\n   c &= d', tex`\begin{aligned} a &= b \\ c &= d \end{aligned}`],
    [tex`\begin{eqnarray*}a &=& b\end{eqnarray*}`, tex`\begin{align*}a &= b\end{align*}`],
    [tex`\begin{align}a\\[2ex]b\end{align}`, tex`\begin{align*}a\tag*{(1)}\\[2ex]b\tag*{(2)}\end{align*}`],
    [tex`$$a \label{x} \ref{x} \eqref{x}$$`, tex`a \text{1} \text{(1)}`],
    [tex`$$\$$$`, tex`\$`],
    ['```{math}\n:substitutions:\n{{ n }} |x|\n```', '7 |x|'],
    ['.. math:: {{ n }} |n|', '{{ n }} |n|'],
  ])('hands on the TeX of %j', (source, expected) => {
    expect(pick(render(source, { substitutions: { n: 7 } }).html, '.math-display')).toEqual([expected])
  })

  test.each([
    [tex`$$a \label{y}$$ (x)`, ['(1) #equation-x', '(1) #equation-y']],
    [`$$\n${environment('align', 'a', tex`b \label{y}`)}\n$$ (x)`, ['(1) #equation-x', '(2) #equation-y']],
    [
      environment('gather', tex`a \label{x}`, tex`b \tag{\ref{x}'} \label{y}`),
      ['(1) #equation-x', "(1') #equation-y"],
    ],
    [`${tex`$$a \tag{$\ast$}$$ (x)`}\n\n$$b$$ (y)`, ['(∗) #equation-x', '(1) #equation-y']],
    ['(x)=\n# Title\n\n$$a$$ (x)\n\n$$b$$ (y)', ['(1) #equation-x', '(2) #equation-y']],
  ])('references reach the labels of %j', (source, expected) => {
    const { html, messages } = render(`:eq:\`x\` \\eqref{y}\n\n${source}`)
    const addresses = pick(html, 'a @href')
    expect(pick(html, 'a').map((text, index) => `${text} ${addresses[index]}`)).toEqual(expected)
    for (const address of addresses) expect(pick(html, address)).toHaveLength(1)
    expect(messages).toEqual([])
  })

  test('labels with no ASCII letters get different ids', () => {
    const { html, messages } = render('$$a$$ (能量)\n\n$$b$$ (质量)')
    expect(pick(html, '.math @id')).toEqual(['equation', 'equation-质量'])
    expect(messages).toEqual([])
  })

  test.each([
    [tex`a \ref{nope}`, 'unknown-reference 1:3', tex`\ref{nope}`],
    [`a\n\n${tex`$$\eqref{no_pe}$$`}`, 'unknown-reference 3:1', tex`\text{no\_pe}`],
    [
      `:eq:\`x\`\n\n${environment('align*', tex`a \label{x}`)}`,
      'unnumbered-reference 1:1',
      'href="#equation-x"',
    ],
    ['.. math::', 'invalid-argument 1:1', '.. math::'],
  ])('reports %j', (source, expected, kept) => {
    const { html, messages } = render(source)
    expect(brief(messages)).toEqual([expected])
    expect(html).toContain(kept)
  })

  test.each([
    '$$ a\n\nb $$',
    '$$a$$ and $$b$$',
    '$$$',
    '\\begin{align}\na',
    '\\begin{itemize}\na\n\\end{itemize}',
    '`$$a$$`',
  ])('leaves %j to the host', (source) => {
    expect(render(source).html).toBe(host(null)(source).html)
  })

  test.each([
    ['$a*b$ and $c*d$, the $n$th', ['a*b', 'c*d', 'n']],
    ['$`a`$ and $b\\$$', ['a', 'b\\$']],
    ['$5 or $6, $ a$ and \\$b$ and $7 or `c$`', []],
    ['from $20,000 to US$30,000', []],
  ])('with dollars, reads %j', (source, expected) => {
    expect(pick(render(source, { dollars: true }).html, '.math-inline')).toEqual(expected)
  })

  test('with dollars, a display within a line has a number, and a lone reference is a link', () => {
    const { html } = render(tex`So $$a \label{x}$$ by $\eqref{x}$.`, { dollars: true })
    expect(pick(html, 'p > span#equation-x > *')).toEqual(['a', '(1)'])
    expect(pick(html, 'a[href="#equation-x"]')).toEqual(['(1)'])
  })

  test('removing the directive leaves its sugar to the host', () => {
    expect(render('$$a$$', { directives: { math: false } }).html.trim()).toBe('<p>$$a$$</p>')
  })
})
