import vscodeKatex from '@vscode/markdown-it-katex'
import katex from 'katex'
import MarkdownIt15 from 'markdown-it'
import MarkdownIt14 from 'markdown-it-14'
import forMarkdownIt from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import rehypeKatex from 'rehype-katex'
import rehypeMathjax from 'rehype-mathjax'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import temml from 'temml'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

const PAGE = String.raw`
$$
E = mc^2 \text{ by } \eqref{w}
$$ (mass)

## After

\begin{align}
u &= \begin{bmatrix} p \\ q \end{bmatrix} \label{u} \\
v &= 1 \nonumber \\
w &= 0 \label{w} % last
\end{align}

$$
\begin{equation} a \label{a} \end{equation}
$$

\begin{multline}
b + c \\ + d \label{b}
\end{multline}

\begin{gather}
e \tag{A} \label{e} \\ f
\end{gather}

\begin{alignat*}{2}
g &= h & i &= j
\end{alignat*}

\eqref{mass} \eqref{u} \eqref{w} \eqref{a} \eqref{b} \eqref{e} and :math[x^2]
`

const renderers = { KaTeX: katex.renderToString, Temml: temml.renderToString }
const markdownItKatex = vscodeKatex.default ?? vscodeKatex

const throughRemark = (plugins, source = PAGE) =>
  String(
    unified()
      .use([remarkParse, ...plugins, remarkRehype, rehypeKatex, rehypeStringify])
      .processSync(source),
  )

const throughMarkdownIt = (MarkdownIt, plugins, source = PAGE) =>
  plugins.reduce((md, plugin) => md.use(plugin), new MarkdownIt()).render(source)

const pipelines = {
  'rehype-katex': () => throughRemark([forRemark]),
  'remark-math before us': () => throughRemark([remarkMath, forRemark]),
  'remark-math after us': () => throughRemark([forRemark, remarkMath]),
  'renderMath, then rehype-katex': () => throughRemark([[forRemark, { renderMath: katex.renderToString }]]),
}
for (const [version, MarkdownIt] of Object.entries({ 14: MarkdownIt14, 15: MarkdownIt15 })) {
  pipelines[`markdown-it ${version}, a KaTeX plugin before us`] = () =>
    throughMarkdownIt(MarkdownIt, [markdownItKatex, forMarkdownIt])
  pipelines[`markdown-it ${version}, a KaTeX plugin after us`] = () =>
    throughMarkdownIt(MarkdownIt, [forMarkdownIt, markdownItKatex])
}
for (const [name, host] of Object.entries(hosts)) {
  for (const [renderer, renderMath] of Object.entries(renderers))
    pipelines[`${name}, ${renderer}`] = () => host({ renderMath }, { html: false })(PAGE).html
}

test.each(Object.entries(pipelines))('%s: each equation has one number and its anchor', (_name, render) => {
  const html = render()
  expect(pick(html, 'math')).toHaveLength(7)
  expect(html).not.toMatch(/-error|"eqn-num|tml-eqn|\\label|math-display|math-inline/)
  expect(pick(html, '.eqno, .tml-tag, :is(.tag, .katex-tag) .text')).toEqual([
    '(1)',
    '(2)',
    '(3)',
    '(4)',
    '(5)',
    '(A)',
    '(6)',
  ])
  expect(pick(html, 'a')).toEqual(['(1)', '(2)', '(3)', '(4)', '(5)', '(A)'])
  for (const address of pick(html, 'a @href')) expect(pick(html, address)).toHaveLength(1)
  expect(pick(html, 'h2')).toEqual(['After'])
})

test('rehype-mathjax typesets all math, in brackets too, and leaves the numbers and anchors', () => {
  const plugins = [remarkParse, [forRemark, { brackets: true }], remarkRehype, rehypeMathjax, rehypeStringify]
  const html = String(unified().use(plugins).processSync(`${PAGE}\n\\(a\\) \\[b\\]`))
  expect([pick(html, 'mjx-container[display]').length, pick(html, 'mjx-container').length]).toEqual([7, 9])
  expect([pick(html, '[data-mjx-error], .math-display, .math-inline'), pick(html, '.eqno')]).toEqual([
    [],
    ['(1)', '(4)', '(5)'],
  ])
  for (const address of pick(html, 'a @href')) expect(pick(html, address)).toHaveLength(1)
})

test.each([
  ['remark-math', (source) => throughRemark([remarkMath, forRemark], source)],
  ['a KaTeX plugin', (source) => throughMarkdownIt(MarkdownIt15, [markdownItKatex, forMarkdownIt], source)],
])('math that only %s reads is rendered, and numbered too', (_name, render) => {
  const html = render('$$\na \\label{x}\n\nsome words\n$$\n\n$c$ \\eqref{x}')
  expect(pick(html, 'math')).toHaveLength(2)
  expect(pick(html, '#equation-x .eqno, a')).toEqual(['(1)', '(1)'])
})

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  test.each(Object.entries(renderers))('TeX that %s rejects shows its source', (_renderer, renderMath) => {
    const { html, messages } = host({ renderMath })('a :math[\\nope]\n\n$$\\frac{<b>$$ (x)')
    expect(pick(html, '.math-error')).toEqual(['\\nope', '\\frac{<b>'])
    expect(pick(html, '#equation-x .eqno')).toEqual(['(1)'])
    expect(brief(messages)).toEqual(['invalid-math 1:3', 'invalid-math 3:1'])
  })

  test('a heading has the same id and words with a renderer as without', () => {
    for (const options of [{}, { renderMath: katex.renderToString }])
      expect(host(options)('# Area :math[r^2]').toc).toMatchObject([{ id: 'area-r2', text: 'Area r^2' }])
  })

  test('a renderer that has multline gets it', () => {
    const seen = []
    const renderMath = (tex, options) => {
      seen.push(tex)
      return temml.renderToString(tex, options)
    }
    host({ renderMath })('\\begin{multline}a\\\\b\\end{multline}')
    expect(seen).toEqual(['\\begin{multline*}a\\\\b\\end{multline*}'])
  })
})

test.each(['(f(x))', '(x).', '(a) (b)', '{#x .wide}', '()', '(x', 'and so'])(
  'remark-math does not take the rest of the page after `$$ %s`',
  (tail) => {
    const html = throughRemark([remarkMath, forRemark], `$$\na\n$$ ${tail}\n\n## After`)
    expect([pick(html, 'annotation'), pick(html, 'h2')]).toEqual([['a'], ['After']])
  },
)

test.each(['So $$a\n$$', 'So $$\na\n$$', '> So $$a\n> $$', '- So $$a\n$$'])(
  'remark-math does not take the closing fence of %j for an opener',
  (display) => {
    for (const options of [{}, { dollars: true }]) {
      const html = throughRemark(
        [remarkMath, [forRemark, options]],
        `${display}\n\n## After\n\nSo:\n$$\nb\n$$`,
      )
      expect([pick(html, 'annotation').map((tex) => tex.trim()), pick(html, 'h2')]).toEqual([
        ['a', 'b'],
        ['After'],
      ])
    }
  },
)

const typesetters = {
  'rehype-katex': (source) => throughRemark([forRemark], source),
  'a KaTeX plugin': (source) => throughMarkdownIt(MarkdownIt15, [markdownItKatex, forMarkdownIt], source),
}
for (const [name, host] of Object.entries(hosts)) {
  for (const [renderer, renderMath] of Object.entries(renderers)) {
    const render = host({ renderMath })
    typesetters[`${name}, ${renderer}`] = (source) => render(source).html
  }
}

describe.each(Object.entries(typesetters))('%s', (_name, render) => {
  test('a global macro holds from where it stands to the end of its page', () => {
    const page = String.raw`
$$\gdef\one{p} \gdef\two#1{\one #1}$$

# Title :math[\two q]

$$\global\let\old\one \gdef\one{r}$$

:math[\old \two s]`
    const html = render(page)
    expect(pick(html, 'p mi, h1 mi')).toEqual(['p', 'q', 'p', 'r', 's'])
    expect(pick(html, 'h1 @id')).toEqual(['title-two-q'])
    expect(pick(render(String.raw`$$\one$$`), 'mi')).toEqual([])
  })

  test('so do \\newcommand, and a local definition in a formula that has nothing else', () => {
    const page = String.raw`
:math[\newcommand{\one}[1]{p #1}] :math[\def\two{q}] :math[\def\two{r} \two]

:math[\one \two] :math[\newcommand\one{s} \one]`
    expect(pick(render(page), 'mi')).toEqual(['r', 'p', 'q', 's'])
  })

  test('\\mbox is text', () => {
    const html = render(String.raw`$$a \mbox{if}$$`)
    expect([pick(html, 'mtext'), pick(html, '.math-error')]).toEqual([['if'], []])
  })
})
