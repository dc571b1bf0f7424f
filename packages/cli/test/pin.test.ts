import * as fs from 'node:fs'
import { expect, test, vi } from 'vitest'
import { pinPages, writeChanges } from '#mend'
import { BUILT_IN } from '#profiles'
import { fileReader, Project } from '#site'
import { config, folderOf } from '../../../test/support/folder.js'
import { run } from '../../../test/support/project.js'

// Test files share their modules, and those that another has loaded hold another `fs`.
vi.hoisted(() => vi.resetModules())
vi.mock('node:fs', async (original) => {
  const real = await original()
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) }
})

test.each([
  ['a.md', '# A\n\ntext\n\n## A', '# A {#a}\n\ntext\n\n## A {#a-1}'],
  ['a.md', '## A ##  \n', '## A {#a} ##  \n'],
  ['a.md', '# C#\n', '# C# {#c}\n'],
  ['a.md', 'One\ntwo\n===\n', 'One\ntwo {#onetwo}\n===\n'],
  ['a.md', '> - # *A*\n\n:::note\n# B\n:::\n', '> - # *A* {#a}\n\n:::note\n# B {#b}\n:::\n'],
  ['a.md', '# A { .big }\n', '# A { #a .big }\n'],
  ['a.md', '(tea)=\n# A\n', '(tea)=\n# A {#a}\n'],
  ['a.md', '# A <!-- #x -->\n# B\n', '# A <!-- #x -->\n# B<!-- #b -->\n'],
  ['a.md', '```\n# A\n```\n\n# B\r\n# C\n', '```\n# A\n```\n\n# B {#b}\r\n# C {#c}\n'],
  ['a.md', '# A\u00a0\n# B', '# A\u00a0 {#a}\n# B {#b}'],
  ['a.md', '---\n# note\nb: c\n...\n# A', '---\n# note\nb: c\n...\n# A {#a}'],
  ['a.mdx', '# A\n', '# A {/* #a */}\n'],
  ['a.mdx', '# A \\{#x}\n# B', '# A \\{#x}\n# B \\{#b}'],
  ['a.mdx', '# A \\{#x\\}\r\n# B', '# A \\{#x\\}\r\n# B \\{#b\\}'],
  ['a.mdx', '# A {#x}\n> # B', '# A {#x}\n> # B \\{#b}'],
  ['a.md', '--8<-- "a.svg"\n# B', '--8<-- "a.svg"\n# B {#b}'],
  ['a.mdx', '# A {#x}\n# B', '# A {#x}\n# B {#b}'],
  ['a.md', '#\n## { .big }\n# <!-- x -->\n# 🎉\n# A', '#\n## { .big }\n# <!-- x -->\n# 🎉\n# A {#a}'],
  ['a.md', '# `{{ a }}`', '# `{{ a }}` {#-a-}'],
])('%s of %j', async (name, before, after) => {
  const { markmoor, text } = folderOf({ [name]: before })
  const ids = async () => JSON.parse((await markmoor('index .')).out).pages[name].anchors.map(({ id }) => id)
  const expected = await ids()
  expect((await markmoor('pin . --write')).status).toBe(0)
  expect(text(name)).toBe(after)
  expect((await ids()).sort()).toEqual(expected.sort())
  expect(await markmoor('pin . --write')).toEqual({ status: 0, out: '', err: 'No file changes.\n' })
})

test('takes the style and the spelling from flags, and leaves the prefix out', async () => {
  const { markmoor, text } = folderOf({ 'a.md': '# A & b', ...config({ prefix: 'p-' }) })
  await markmoor('pin a.md --write --style python-markdown --syntax comment')
  expect(text('a.md')).toBe('# A & b<!-- #a-b -->')
})

test('without --write changes nothing, and prints a diff that git applies', async () => {
  const page = `\uFEFF# A\r\n${'text\r\n'.repeat(9)}# B`
  const { markmoor, text, write, cwd } = folderOf({ 'a b.md': page })
  const { out, err } = await markmoor('pin . --style github')
  expect([text('a b.md'), err]).toEqual([page, 'Would pin 2 ids in 1 page. Add --write to do it.\n'])
  write({ 'pin.diff': out })
  await run(cwd, ['git', 'apply', 'pin.diff'])
  expect(text('a b.md')).toBe(page.replace('# A', '# A {#a}').replace('# B', '# B {#b}'))
})

test('keeps the mode, and writes through a symbolic link', async () => {
  const { markmoor, text, path } = folderOf({ 'a.txt': '# A' })
  fs.chmodSync(path('a.txt'), 0o640)
  fs.symlinkSync('a.txt', path('a.md'))
  await markmoor('pin a.md --write')
  expect([text('a.txt'), fs.statSync(path('a.txt')).mode & 0o777]).toEqual(['# A {#a}', 0o640])
  expect(fs.lstatSync(path('a.md')).isSymbolicLink()).toBe(true)
})

test('a write that fails halfway leaves the file whole, and the others are written', async () => {
  const { markmoor, text, cwd } = folderOf({ 'a.md': '# A', 'b.md': '# B' })
  vi.mocked(fs.writeFileSync).mockImplementationOnce((file) => {
    fs.appendFileSync(file, '#')
    throw new Error('the disk is full.')
  })
  const { status, err } = await markmoor('pin . --write')
  expect([status, text('a.md'), text('b.md')]).toEqual([1, '# A', '# B {#b}'])
  expect(err).toContain('a.md:1:1: error: Cannot write this: the disk is full.')
  expect(fs.readdirSync(cwd).sort()).toEqual(['.git', 'a.md', 'b.md'])
})

test.each([
  ['has aliases', { ...config({ aliases: ['docutils'] }), 'a.md': '# 1. A' }, 'would lose its aliases'],
  [
    'is included',
    { 'a.md': '# A', 'b.md': '# A {#a}\n\n::include[a.md]' },
    'another id where its file is included',
  ],
  [
    'would make a reference ambiguous',
    { 'a.md': '# A', 'b.md': '# A {#a}', 'c.md': ':ref[a]' },
    'would not know which is meant',
  ],
])('leaves a heading that %s, and says why', async (_, files, reason) => {
  const { markmoor, text } = folderOf(files)
  for (const path of ['a.md', '.']) {
    const { status, err } = await markmoor(`pin ${path} --write`)
    expect([status, text('a.md')]).toEqual([1, files['a.md']])
    expect(err).toContain(reason)
  }
})

test('pinning one folder minds the pages outside it', async () => {
  const { markmoor, text } = folderOf({ 'parts/p.md': '# A', 'a.md': '# A\n\n::include[parts/p.md]' })
  const { status } = await markmoor('pin parts --write')
  expect([status, text('parts/p.md')]).toEqual([1, '# A'])
})

test.each([
  ['github', 'a.md', '# About {{ site.name }}', 'as a template'],
  ['github', 'a.md', '# A \\{#x}', 'as attributes'],
  ['github', 'a.mdx', '# The {name} way', 'as an expression'],
  ['github', 'a.md', '# `__init__`', 'as emphasis'],
  ['github', 'a.md', '\n---\n\ntitle: A\n---', 'may be front matter'],
  ['github', 'a.md', '---\ntitle: A\n----\n', 'may be front matter'],
  ['github', 'a.md', '--8<-- "part.md"\n\n# A', 'that line 1 pulls in'],
  ['github-slugger', 'a.md', '> # A', 'Docusaurus would fail'],
  ['github-slugger', 'a.md', 'A\n===', 'Docusaurus would fail'],
  ['github-slugger', 'a.md', '# build:dev script', 'as a directive'],
  ['github-slugger', 'a.md', '# A ![new](new.svg)', 'as words of the title'],
  ['python-markdown', 'a.md', '# :material-tea: Tea\n\n# Tea', 'with the same words'],
  ['python-markdown', 'a.md', 'One\ntwo\n---', 'may not take this for a heading'],
])('in the style %s, %s with %j is not certain', async (style, name, page, reason) => {
  const { markmoor, text } = folderOf({ [name]: page })
  const { status, err } = await markmoor(`pin . --write --style ${style}`)
  expect([status, text(name)]).toEqual([1, page])
  expect(err).toContain(reason)
})

test.each([
  [{}, '', true],
  [{ overrides: [{ files: 'b.md', style: 'github' }] }, '', true],
  [{ overrides: [{ files: 'a.md', style: 'github' }] }, '', false],
  [{ style: 'github' }, '', false],
  [{}, '--style github', false],
])('with %j and %j, that the style is a default is said: %s', async (options, flag, isSaid) => {
  const { err } = await folderOf({ 'a.md': '# A', ...config(options) }).markmoor(`pin . ${flag}`)
  expect(err.includes('No style was chosen, so the ids are in the style "github".')).toBe(isSaid)
})

test('reads its result again, and writes none in which an id has changed', async () => {
  const page = '# A\n\n::include[b.md]'
  const { cwd, path, write, text } = folderOf({ 'a.md': page, 'b.md': '# B' })
  const project = new Project({ root: cwd, readFile: fileReader(cwd) }, BUILT_IN)
  const { revisions } = pinPages(project, [path('a.md')])
  write({ 'b.md': '# C' })
  expect(writeChanges({ revisions })).toMatchObject([{ code: 'not-pinned' }])
  expect(text('a.md')).toBe(page)
})

test.each([
  ['python-markdown', '## Two { id="2.0" }', '## Two { id="2.0" }'],
  ['python-markdown', '## Old { data-search-exclude }', '## Old { #old data-search-exclude }'],
  ['python-markdown', '## Old {: lang=de }', '## Old {: #old lang=de }'],
  ['python-markdown', '## 2021 in short', '## 2021 in short {id="2021-in-short"}'],
  ['python-markdown', '## 2021 { .big }', '## 2021 { id="2021" .big }'],
  ['pandoc', '## Old {-}', '## Old {#old -}'],
])('in the style %s, %j becomes %j', async (style, before, after) => {
  const { markmoor, text } = folderOf({ 'a.md': before })
  expect([(await markmoor(`pin . --write --style ${style}`)).status, text('a.md')]).toEqual([0, after])
})

const docusaurus = (version) => JSON.stringify({ dependencies: { '@docusaurus/core': version } })

test.each([
  ['mkdocs.yml', 'markdown_extensions:\n  # - attr_list\nextra_css:\n  - extra.css', 'docs/a.md', '# A'],
  ['mkdocs.yml', 'markdown_extensions: [toc, attr_list]', 'docs/a.md', '# A {#a}'],
  ['mkdocs.yml', 'markdown_extensions:\n  - pymdownx.extra', 'docs/a.md', '# A {#a}'],
  ['mkdocs.yml', 'docs_dir: manual', 'docs/a.md', '# A'],
  ['website/package.json', docusaurus('^3.6.3'), 'docs/a.mdx', '# A {#a}'],
  ['package.json', docusaurus('3.10.0'), 'docs/a.mdx', '## A {/* #a */}'],
  ['package.json', docusaurus('3.10.0'), 'docs/a.mdx', '---\ntitle: T\n---\n# A {/* #a */}'],
  ['package.json', docusaurus('3.10.0'), 'docs/a.mdx', '# A'],
  ['package.json', docusaurus('3.10.0'), 'docs/a.md', '# É'],
])('beside a %s with %j, %s becomes %j', async (name, settings, page, after) => {
  const { markmoor, text } = folderOf({ [name]: settings, [page]: after.replace(/ \{.*/, '') })
  await markmoor('pin docs --write')
  expect(text(page)).toBe(after)
})
