import { build } from 'esbuild'
import markmoor, { sanitizeSchema } from 'markmoor/remark'
import { createSlugger } from 'markmoor/slug'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { directives, roles } from '../../../test/support/features.js'
import { pick } from '../../../test/support/hosts.js'
import { read, root } from '../../../test/support/project.js'

function render(source, options = {}, { sanitize = true } = {}) {
  const file = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(markmoor, { prefix: 'user-content-', numberFigures: true, ...options })
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeRaw)
    .use(sanitize ? [[rehypeSanitize, sanitizeSchema]] : [])
    .use(rehypeStringify)
    .processSync(source)
  return String(file)
}

function expectUntouched(source, options) {
  expect(render(source, options)).toBe(render(source, options, { sanitize: false }))
}

test.each(['examples/playground/sample.md', 'test/hosts/fixtures/guide.md'])('leaves %s as it is', (path) => {
  for (const permalink of ['after', 'beside']) expectUntouched(read(path), { permalink, aliases: ['sphinx'] })
})

test.each(Object.keys(roles.roles))('leaves the role %s as it is', (name) => {
  expectUntouched(`{${name}}\`8\` {${name}}\`&A+{b} (c)\``)
})

// These two write the author's own classes.
const withOwnClasses = ['class', 'container']

test.each(Object.keys(directives.directives).filter((name) => !withOwnClasses.includes(name)))(
  'leaves the directive %s as it is',
  (name) => {
    for (const head of [`{${name}}`, `{${name}} x`]) {
      for (const body of ['', '* - One\n\n-- Two', '-a <b>  Words'])
        expectUntouched(`\`\`\`${head}\n${body}\n\`\`\`\n\n# Title`)
    }
  },
)

test.each([
  '.. figure:: a.png\n   :figwidth: 50%\n   :align: right\n   :width: 2.5em\n   :height: 10em\n   :loading: lazy\n\n   Caption\n\n   Legend',
  '.. image:: a.png\n   :scale: 50',
  '.. list-table:: T\n   :widths: 1 2\n   :width: 80%\n   :stub-columns: 1\n\n   * - a\n     - b',
  '.. sidebar:: A\n   :subtitle: B\n\n   C',
  '.. sectnum::\n\n# A\n\n.. contents::\n   :local:\n\n## B :target:`here`',
  '.. role:: small\n.. role:: u\n.. role:: mark\n.. role:: bdi\n\n:small:`a` :u:`b` :mark:`c` :bdi:`d`',
  'A note.[^1]\n\n[^1]: Here.\n\n- [x] Done',
])('leaves %j as it is', (source) => {
  expectUntouched(source)
})

test('in-page links arrive, those to prefixed ids in raw HTML too', () => {
  const html = render(
    '# Top\n\n<a name="user-content-old"></a><b id="user-content-bold">b</b>\n\n$$x$$ (x)\n\n[a](#top) [b](#old) [c](#bold) {eq}`x`',
  )
  const links = pick(html, 'a[href] @href')
  expect(links).toEqual(['top', 'old', 'bold', 'equation-x'].map((id) => `#user-content-${id}`))
  expect([...pick(html, '[id] @id'), ...pick(html, '[name] @name')].map((id) => `#${id}`).sort()).toEqual(
    links.sort(),
  )
})

describe('a prefix that the schema would drop', () => {
  const SOURCE = '# Tide\n\n[Up](#tide), {eq}`x` and a note.[^a]\n\n$$x$$ (x)\n\n[^a]: Twice.'
  const pipeline = (options, schema = sanitizeSchema) =>
    unified().use([
      remarkParse,
      remarkGfm,
      [markmoor, options],
      remarkRehype,
      [rehypeSanitize, schema],
      rehypeStringify,
    ])

  test.each([
    ['among the options', () => pipeline({ prefix: 'm1-' }).processSync(SOURCE)],
    ['of one file', () => pipeline({}).processSync({ value: SOURCE, data: { markmoor: { prefix: 'm1-' } } })],
    [
      'in overrides',
      () =>
        pipeline({ overrides: [{ files: '*.md', prefix: 'm1-' }] }).processSync({
          value: SOURCE,
          path: 'a.md',
        }),
    ],
    [
      'behind a copy of the schema',
      () => pipeline({ prefix: 'm1-' }, structuredClone(sanitizeSchema)).processSync(SOURCE),
    ],
  ])('%s gets user-content- before it', (_, process) => {
    const file = process()
    expect(String(file)).toBe(String(pipeline({ prefix: 'user-content-m1-' }).processSync(SOURCE)))
    expect(pick(String(file), '[id] @id')).toEqual(
      ['tide', 'fnref-a', 'equation-x', 'footnote-label', 'fn-a'].map((id) => `user-content-m1-${id}`),
    )
    expect(file.data.markmoor.toc[0].id).toBe('user-content-m1-tide')
    expect(file.messages).toEqual([])
  })

  test('stays as it is behind a schema that lets it through', () => {
    const schema = structuredClone(sanitizeSchema)
    schema.attributes['*'].find(([name]) => name === 'id').push(/^m\d+-/)
    expect(pick(String(pipeline({ prefix: 'm1-' }, schema).processSync(SOURCE)), 'h1 @id')).toEqual([
      'm1-tide',
    ])
  })

  test("is reported if it is a slugger's, which we cannot change", () => {
    const { messages } = pipeline({ slugger: createSlugger({ prefix: 'm1-' }) }).processSync(SOURCE)
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(['dropped-ids'])
  })
})

test('drops every id and name that lacks the prefix', () => {
  const html = render('# Location\n\n<img name="cookie" id="config">\n\n## A {#x-user-content-}', {
    prefix: '',
  })
  expect(pick(html, 'h1, img, h2')).toHaveLength(3)
  expect(pick(html, '[id], [name]')).toEqual([])
})

test.each([
  ['<script>a()</script><p onclick="a()">b</p>', '<p>b</p>'],
  ['<a href="javascript:a()" download="b.exe">c</a>', '<p><a>c</a></p>'],
  ['<figure style="width: 1px; position: fixed">a</figure>', '<figure>a</figure>'],
  ['<aside class="overlay note" role="alert" style="width: 1px">a</aside>', '<aside class="note">a</aside>'],
])('still cleans %s', (source, cleaned) => {
  expect(render(source)).toBe(cleaned)
})

test('is bundled only where it is imported', async () => {
  const bundle = async (name) => {
    const stdin = { contents: `export { ${name} } from 'markmoor/remark'`, resolveDir: root }
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, tsconfigRaw: {} })
    return outputFiles[0].text
  }
  expect(await bundle('sanitizeSchema')).toMatch(/clobberPrefix.*footnote-label/s)
  expect(await bundle('default')).not.toMatch(/clobberPrefix|sidebar-title strike/)
})
