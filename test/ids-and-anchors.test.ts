// Whoever moves from `ids` to `anchors`, or from one host to another, keeps every id.
import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import contents from 'markdown-it-table-of-contents'
import { anchors } from 'markmoor/markdown-it'
import { styleNames } from 'markmoor/slug'
import { expect, test } from 'vitest'
import { hosts as withIds } from '../packages/ids/test/hosts.js'
import { pick, hosts as withAnchors } from './support/hosts.js'

const word = fc.constantFrom(
  ...[
    'A',
    'a',
    'a 1',
    'Größe',
    'ΟΔΟΣ',
    '安装',
    '2.0',
    'id1',
    'section',
    '???',
    "don't",
    'a_b',
    ':tada:',
    '{b}',
  ],
  ...['*em*', '`co de`', '[link](to)', '![alt](src)', '<b>tag</b>', '&amp;', '&copy;', '\\*', 'note[^1]'],
)
const suffix = fc.constantFrom(
  '',
  '',
  '',
  ' {#a}',
  ' {#p-a}',
  ' {: #__b__ .c }',
  ' {.c}',
  ' {id=d}',
  ' <!-- #a -->',
  ' (#e)',
  ' \\{#a}',
)
const title = fc
  .tuple(fc.array(word, { minLength: 1, maxLength: 3 }), suffix)
  .map(([words, end]) => words.join(' ') + end)
const block = fc.oneof(
  title.map((text) => `# ${text}`),
  title.map((text) => `> ### ${text} ##`),
  title.map((text) => `First line\n${text}\n---`),
  fc.constant('Text[^1] <a id="a"></a>'),
)
const page = fc
  .array(block, { minLength: 1, maxLength: 8 })
  .map((blocks) => `${blocks.join('\n\n')}\n\n[^1]: Note\n`)
const options = fc.record(
  {
    style: fc.constantFrom(...styleNames),
    prefix: fc.constant('p-'),
    reserved: fc.constant(['a', 'p-a']),
    levels: fc.constant([1, 2]),
    idSyntax: fc.subarray(['braces', 'comment', 'parens']),
    permalink: fc.constantFrom('after', 'wrap', 'beside'),
  },
  { requiredKeys: ['style'] },
)

const idsIn = ({ html }) => pick(html, ':is(h1, h2, h3):not(.sr-only) @id')

test.each([
  ['markdown-it 15', 'markdown-it 15'],
  ['remark', 'remark'],
  ['rehype', 'markdown-it 15'],
])('ids in %s gives the ids of anchors in %s', (idsHost, anchorsHost) => {
  fc.assert(
    fc.property(page, options, (source, given) => {
      const wanted = idsIn(withAnchors[anchorsHost](given, { plugins: ['anchors'] })(source))
      expect(idsIn(withIds[idsHost](given)(source))).toEqual(wanted)
    }),
    { seed: 18, numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
  )
})

test('ids runs beside anchors, in either order', () => {
  for (const plugins of [
    ['ids', 'anchors'],
    ['anchors', 'ids'],
  ])
    for (const host of Object.values(withAnchors))
      expect(idsIn(host({}, { plugins })('# A\n# A\n# B {#c}'))).toEqual(['a', 'a-1', 'c'])
})

test.each(['after', 'before', 'wrap', 'beside'])(
  "a table of contents lists no symbol of anchors' '%s'",
  (permalink) => {
    const md = new MarkdownIt()
      .use(anchors, { permalink: { placement: permalink, symbol: '<#>' }, toc: { marker: false } })
      .use(contents)
    const html = md.render('[[toc]]\n\n# A')
    expect([pick(html, 'li a'), pick(html, '.header-anchor')]).toEqual([
      ['A'],
      [permalink === 'wrap' ? 'A' : '<#>'],
    ])
  },
)
