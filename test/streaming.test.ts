// Pages that are rendered while they are still being written.
import fc from 'fast-check'
import katex from 'katex'
import { defineFeature, h, rule } from 'markmoor'
import { alerts } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, shape } from './support/hosts.js'

const tex = String.raw
const OPTIONS = { brackets: true, dollars: true, features: [alerts()] }

/** Blocks with no fault. Each `N` becomes the block's position, so that names differ. */
const BLOCKS = [
  '## Tides',
  '## Ebb {#ebb-N}',
  'Words\n- and a\n- list',
  '$$\na\n=\nb\n- c\n$$ (eN)\n\nBy {eq}`eN`.',
  '$$a^2$$ {#eN}',
  'See \\eqref{eN}.\n\n\\[\n\\frac{a}{b}\n- c \\label{eN}\n\\]',
  '\\begin{align}\na &= b \\\\\nc &= \\left( d \\right)\n\\end{align}',
  'So \\(a_1\\) and $b_1$ and :math[c], or $$d\n- e\n$$',
  '1. Solve: \\[\n   a\n   =\n   b\n   \\]\n2. Rest.',
  ':::note[A *title*]{#note-N}\nMind the boom.\n:::',
  '::::tip\n:::warning\nDeep.\n:::\n::::',
  ':::figure[a.png]{#figure-N}\nA caption.\n:::',
  '```{figure} a.png\n:name: figure-N\n\nA caption.\n```',
  '.. math::\n   :label: eN\n\n   a',
  '.. note:: Mind\n   the boom.',
  '> [!NOTE]\n> Mind the boom.',
  '```js\nlet a\n```',
]

const containers = [
  (block) => block,
  (block) => block,
  (block) => block.replace(/^/gm, '> '),
  (block) => `* ${block.replace(/\n(?=.)/g, '\n  ')}`,
]

const pages = fc
  .array(fc.tuple(fc.constantFrom(...BLOCKS), fc.constantFrom(...containers)), { minLength: 2, maxLength: 3 })
  .map((parts) =>
    parts.map(([block, contain], index) => `${contain(block.replace(/(?<=[e-])N/g, index))}\n\n`),
  )

const idsAndNumbers = ({ anchors }) => anchors.map(({ id, number }) => `${id} ${number}`)

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const finished = host(OPTIONS)
  const streamed = host({ ...OPTIONS, streaming: true })

  test('no prefix of a page shows a marker, has a fault or changes a finished block', () => {
    const property = fc.property(pages, (blocks) => {
      let before = ''
      for (const block of blocks) {
        const settled = idsAndNumbers(finished(before))
        const headings = finished(before + block).toc.length
        for (let length = 1; length <= block.length; length++) {
          const prefix = before + block.slice(0, length)
          const page = streamed(prefix)
          expect(page.html.replace(/<[^>]*>/g, ''), prefix).not.toMatch(
            /\$|::|``|\\[()[\]]|\[!|\{#|:name|:label/,
          )
          expect(page.messages, prefix).toEqual([])
          expect(idsAndNumbers(page), prefix).toEqual(expect.arrayContaining(settled))
          expect(page.toc.length, prefix).toBeLessThanOrEqual(headings)
        }
        before += block
      }
      expect(streamed(before).html).toBe(finished(before).html)
    })
    const examples = BLOCKS.map((block) => [[`${block}\n\n`]])
    const numRuns = examples.length + Number(process.env.FUZZ_RUNS ?? 8)
    fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns, examples })
  })

  test.each([
    ['$$\na\n=', '$$\na\n$$'],
    ['$$\r\na\r\n= b\r\n$', '$$\na\n= b\n$$'],
    ['$$a$$ (ma', '$$a$$'],
    ['$$a$$ (mass)', '$$a$$ (mass)'],
    [tex`\[ \sqrt{x^`, tex`\[ \sqrt{x^{}} \]`],
    [tex`\[ \frac{a \alp`, tex`\[ \frac{a}{} \]`],
    ['\\begin{align}\na \\\\\nb\n\\end{al', '\\begin{align}\na \\\\\nb\n\\end{align}'],
    ['So \\(a', 'So'],
    ['So \\[\na\n- b', 'So \\[\na\n- b\n\\]'],
    ['It is $5 or', 'It is $5 or'],
    [':::note\nMind the', ':::note\nMind the\n:::'],
    [':::note[Mi', ':::note\n:::'],
    [':::figure[', ''],
    ['::: figure a.p', ''],
    ['Words\n-', 'Words'],
    ['> [!TIP]', ':::tip\n:::'],
    ['Press :kbd[Ctr', 'Press'],
    ['Press :any[Ctr', 'Press :any[Ctr'],
  ])('%j is shown as %j', (prefix, page) => {
    const { html, messages } = streamed(prefix)
    expect([shape(html), messages]).toEqual([shape(finished(page).html), []])
  })

  test('the faults of finished blocks are reported, but for names that may yet come', () => {
    const source = '> :::note\n> a\n\n::image[a.png]{nope}\n\n:ref[later] [b](#later)\n\n:::note{nope}\nc'
    expect(brief(streamed(source).messages)).toEqual(['unclosed-directive 1:3', 'invalid-option 4:1'])
  })

  test('TeX that the renderer rejects is an error only once its display has ended', () => {
    const render = host({ streaming: true, renderMath: katex.renderToString })
    const { html, messages } = render('$$\\nope a$$\n\n$$\n\\nope b')
    expect([pick(html, '.math-error'), pick(html, '.math-display'), brief(messages)]).toEqual([
      ['\\nope a'],
      ['\\nope b'],
      ['invalid-math 1:1'],
    ])
  })

  test("a feature's rule can tell that its fence is still open", () => {
    const run = ({ text }, { isUnfinished }) => h('p', {}, isUnfinished ? 'Drawing' : text)
    const diagrams = defineFeature({
      name: 'diagrams',
      setup: () => ({ rules: [rule.fence({ language: 'dot', run })] }),
    })
    const render = host({ streaming: true, features: [diagrams()] })
    const fence = '```dot\na\n'
    const shown = [fence, `${fence}b`, `${fence}\`\``, `${fence}\`\`\`\n`].map((each) =>
      pick(render(each).html, 'p'),
    )
    expect(shown.flat()).toEqual(['Drawing', 'Drawing', 'Drawing', 'a'])
  })
})
