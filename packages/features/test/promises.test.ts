// What holds for every feature.
import { build } from 'esbuild'
import * as optional from 'markmoor/features'
import markmoor, { sanitizeSchema, syntax } from 'markmoor/remark'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, shape } from '../../../test/support/hosts.js'
import { spelled } from '../../../test/support/pages.js'
import { read, root } from '../../../test/support/project.js'

const features = Object.values({ ...optional }).map((feature) =>
  feature(feature === optional.citations ? { bibtex: '@misc{k, title = {Tides}}' } : {}),
)
const renders = Object.values(hosts).map((host) => host({ features }))
const BODY = 'Some *words*.'
const AROUND = '\n\n::exercise[Tack]{#tack}'

/** A directive's name, argument, options and body. */
const DIRECTIVES = [
  ['code-cell', 'python', { tags: 'hide-input' }, 'words = 1'],
  ['doctest', '', {}, '>>> words'],
  ['only', 'html', {}, BODY],
  ['figure-md', 'map', {}, `![Map](map.png)\n\n${BODY}`],
  ['eval-rst', '', {}, `.. note:: ${BODY}`],
  ['tab-set', '', { 'sync-group': 'boat' }, `:::tab-item[Oars]{sync=oars}\n${BODY}\n:::`],
  ['group-tab', '*Oars*', { name: 'oars' }, BODY],
  ['code-tab', 'py Sum', {}, 'words = 1'],
  ['theorem', 'Mean *tide*', { label: 'mean' }, BODY],
  ['proof', '', {}, BODY],
  ['solution', 'tack', { class: 'dropdown' }, BODY],
  ['glossary', '', { sorted: 'true' }, `Ebb\n  ${BODY}`],
  ['py:function', 'f(a: int)', { async: 'true' }, `${BODY}\n\n:param a: One.`],
  ['option', '-v, --verbose', {}, BODY],
  ['dropdown', 'Why', { open: 'true' }, BODY],
  ['card', 'Charts', { link: 'https://example.org/', 'img-top': 'a.png' }, `Head\n^^^\n${BODY}\n+++\nFoot`],
  ['grid', '1 2', {}, `:::grid-item\n${BODY}\n:::`],
  ['csv-table', 'Depths', { header: 'A, B', widths: '1 2' }, `1, ${BODY}`],
  ['parsed-literal', '', {}, BODY],
  ['line-block', '', {}, `One\n  ${BODY}`],
  ['highlights', '', {}, BODY],
  ['pull-quote', '', {}, `${BODY}\n\n-- Me`],
]

const role = (name, text) => [`:${name}[${text}]`, `{${name}}\`${text}\``, `:${name}:\`${text}\``]

const SAMPLES = [
  ...DIRECTIVES.map(([name, argument, options, body]) => [
    name,
    spelled(name, argument, Object.entries(options), body),
  ]),
  ['term', role('term', 'words <ebb>').map((use) => `${use}\n\n:::glossary\nEbb\n  Out.\n:::`)],
  ['prf:ref', [':ref[words <tack>]', ...role('prf:ref', 'words <tack>').slice(1)]],
  ['any', role('any', 'words <tack>')],
  [
    'cite',
    role('cite', '{words}k').map(
      (use) => `${use} ${role('footcite', 'k')[1]}\n\n::bibliography\n\n::footbibliography`,
    ),
  ],
  ['func', role('func', '~tide.words')],
  ['index', role('index', 'words <tide>')],
  ['links', ['[Some *words*](project:#tack) <path:a.txt>']],
  ['comments', ['% Gone\nSome words.\n\n+++ {"a": 1}']],
  ['gates', [`\`\`\`{solution-start} tack\n\`\`\`\n\n${BODY}\n\n\`\`\`{solution-end}\n\`\`\``]],
].map(([name, sources]) => [name, sources.map((source) => source + AROUND)])

function sanitized(source, plugins) {
  const processor = unified()
    .use(remarkParse)
    .use(markmoor, { features, prefix: 'user-content-' })
    .use(remarkRehype, { allowDangerousHtml: true })
  return String(processor.use(rehypeRaw).use(plugins).use(rehypeStringify).processSync(source))
}

function expectUntouched(source) {
  expect(sanitized(source, [[rehypeSanitize, sanitizeSchema]])).toBe(sanitized(source, []))
}

describe.each(SAMPLES)('%s', (_name, sources) => {
  const { html } = renders[0](sources[0])

  test('keeps its words, and gives the same HTML in all hosts and spellings', () => {
    expect(pick(html, 'body')[0]).toContain('words')
    for (const render of renders)
      for (const source of sources) {
        const result = render(source)
        expect([shape(result.html), result.messages], source).toEqual([shape(html), []])
      }
  })

  test('passes the sanitiser untouched', () => expectUntouched(sources[0]))

  test('is the same after remark-stringify', () => {
    const processor = unified().use(remarkParse).use(syntax, { features }).use(remarkStringify)
    for (const source of sources)
      expect(shape(renders[0](String(processor.processSync(source))).html), source).toEqual(shape(html))
  })
})

test("an unknown directive and the playground's sample pass the sanitiser untouched", () => {
  expectUntouched('```{video} Launch\n:width: 3\n\nWords.\n```')
  expectUntouched(read('examples/playground/features.md'))
})

test.each(Object.entries(hosts))('%s takes all words from titles', (_name, host) => {
  const titles = {
    'code-cell': 'Ä',
    dropdown: 'Ö',
    proof: 'Ü',
    exercise: '{number}. ß',
    solution: '{exercise} É',
  }
  const { html } = host({ features, titles })(
    ':::code-cell{tags=hide-cell}\n1\n:::\n\n::dropdown\n\n::proof\n\n::exercise{#a}\n\n::solution[a]{#b}\n\n:ref[b]',
  )
  expect(pick(html, 'summary, p')).toEqual(['Ä', 'Ö', 'Ü', '1. ß', '1. ß É', '1. ß É'])
})

test.each(Object.keys(optional))(
  'a bundle of %s holds no other feature, and only its own library',
  async (name) => {
    const stdin = { contents: `export { ${name} } from 'markmoor/features'`, resolveDir: root }
    const { metafile } = await build({
      stdin,
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
      tsconfigRaw: {},
    })
    const files = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
      ([, { bytesInOutput }]) => bytesInOutput,
    )
    const found = (pattern) => [...new Set(files.flatMap(([path]) => pattern.exec(path)?.[1] ?? []))]
    expect(found(/(?:features\/dist|packages(?=\/citations))\/(?!shared)(\w+)\//)).toEqual([name])
    expect(found(/.*node_modules\/([^/]+)/)).toEqual(
      { citations: ['latex-utensils'], docutils: ['csv-parse'], intersphinx: ['fflate'], myst: ['yaml'] }[
        name
      ] ?? [],
    )
  },
)

// Each of these would take minutes, or overflow the stack, if its work grew faster than its text.
test.each([
  ['spaces in a doctest', `:::doctest\na${' '.repeat(400_000)}b\n:::`, []],
  ['a long attribute', `:::figure-md\n<img ${'a'.repeat(400_000)}>\n:::`, ['invalid-body 1:1']],
  ['parentheses', `:::only[${'('.repeat(50_000)}]\na\n:::`, ['invalid-argument 1:1']],
  ['one long row', `:::csv-table\n${','.repeat(3000)}\n${'a\n'.repeat(3000)}:::`, ['invalid-body 1:1']],
  ['backticks and braces', `${'`a`{b '.repeat(20_000)}${'[a]{.b '.repeat(20_000)}`, []],
  ['brackets', '[[a](inv:'.repeat(5000), []],
])('hostile input ends: %s', (_name, source, messages) => {
  expect(brief(renders[0](source).messages)).toEqual(messages)
})
