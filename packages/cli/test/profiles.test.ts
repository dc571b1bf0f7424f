import { expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'

/** Each case is a mkdocs.yml, further files, and links from docs/index.md that do and do not arrive. */
test.each([
  ['site_url: https://example.org/p/', { 'docs/a.md': '' }, ['/p/a/', 'a/', '/other'], ['/p/a.md', 'a.html']],
  ['use_directory_urls: !ENV [FOLDERS, false]', { 'docs/a.md': '' }, ['a.html'], ['a/']],
  [
    'INHERIT: base.yml',
    { 'base.yml': 'exclude_docs: a.md', 'docs/a.md': '', 'docs/b.md': '' },
    ['b.md'],
    ['a.md'],
  ],
  [
    'markdown_extensions:\n- toc:\n    separator: _\n    slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: none}}',
    { 'docs/a.md': '# Crème Pot' },
    ['a.md#Crème_Pot'],
    ['a.md#creme-pot'],
  ],
  ['site_name: T', { 'docs/a.md': '(old)=\n# A {#b}' }, ['a.md#a-b'], ['a.md#b', 'a.md#old']],
  [
    'plugins: [{redirects: {redirect_maps: {old.md: a.md}}}]',
    { 'docs/a.md': '# A' },
    ['old/#a'],
    ['old/#b', 'old.md'],
  ],
  [
    'plugins: [blog]',
    { 'docs/blog/posts/a.md': '---\ndate: 2024-03-09\n---\n# New sails' },
    ['blog/2024/03/09/new-sails/', 'blog/posts/a.md'],
    ['blog/posts/a/'],
  ],
  [
    'plugins: [{i18n: {languages: [{locale: en, default: true}, {locale: fr}]}}]',
    { 'docs/a.md': '# A', 'docs/a.fr.md': '# Un', 'docs/b.md': '', 'docs/index.fr.md': '' },
    ['fr/a/#un', 'fr/b/', 'a.md#a'],
    ['fr/a/#a', 'de/a/'],
  ],
  [
    'markdown_extensions: [pymdownx.snippets]',
    { 'docs/a.md': '--8<-- "p.txt:s"', 'p.txt': '# Out\n--8<-- [start:s]\n# In\n--8<-- [end:s]' },
    ['a.md#in'],
    ['a.md#out'],
  ],
])('MkDocs with %j', async (settings, files, fine, broken) => {
  const page = [...broken, ...fine].map((url) => `[x](${url})`).join('\n')
  const { findings } = folderOf({ 'mkdocs.yml': settings, 'docs/index.md': page, ...files })
  expect((await findings()).map((each) => each.split(' ')[0])).toEqual(
    broken.map((_, index) => `docs/index.md:${index + 1}:1`),
  )
})

const SITE = {
  'web/mkdocs.yml': 'plugins: [mkdocstrings]',
  'web/docs/index.md': '# Home\n\n[a](api.md#thing) [b](api.md)',
  'web/docs/api.md': '# Q & A\n\n::: pkg.mod',
  'README.md': '# Top\n\n[a](web/docs/api.md#q--a) [b](#user-content-top) [c](web/docs/api)',
}

test('the summary names the site and counts the links, and a flag lists those not checked', async () => {
  const { out, err } = await folderOf(SITE).markmoor('check --unchecked')
  expect(out).toMatch(/^README.md:3:\d+: warning: There is no page or file "web\/docs\/api"/)
  expect(err.split('\n')).toEqual([
    'web/docs/index.md:3:1: not checked: "api.md#thing": a plugin writes reference documentation into that page.',
    'Read 1 page as GitHub does.',
    'Read 2 pages as MkDocs does, by web/mkdocs.yml.',
    'Links: 4 checked, 1 not checked.',
    '  1 not checked: a plugin writes reference documentation into that page.',
    'Checked 3 pages: 1 finding.',
    '',
  ])
})

test('the profile "none" reads leniently, and a style in the config wins over the profile', async () => {
  const files = { 'mkdocs.yml': '', 'docs/a.md': '# Q & A\n\n[x](#q--a)' }
  expect(await folderOf(files).findings()).toHaveLength(1)
  expect(await folderOf(files).findings('--profile none')).toEqual([])
  expect(await folderOf({ ...files, ...config({ style: 'github' }) }).findings()).toEqual([])
})

test('an index has the real URLs, and the advice for a lost id is what MkDocs reads', async () => {
  const { markmoor, write, findings } = folderOf({ 'mkdocs.yml': '', 'docs/a.md': '# Set up' })
  const { out } = await markmoor('index docs')
  expect(JSON.parse(out).pages['a.md'].url).toBe('/a/')
  write({ 'old.json': out, 'docs/a.md': '# Install' })
  expect(await findings('--since old.json')).toEqual([expect.stringContaining('<a id="set-up"></a>')])
})

test('pin says once a page why no form works', async () => {
  const { err } = await folderOf({ 'mkdocs.yml': '', 'docs/a.md': '# A\n## B', 'README.md': '# C' }).markmoor(
    'pin .',
  )
  expect(err.match(/GitHub reads no id|Add attr_list/g)).toEqual(['GitHub reads no id', 'Add attr_list'])
})
