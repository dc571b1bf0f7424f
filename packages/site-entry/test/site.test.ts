import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileReader, indexSite, loadConfig } from 'markmoor/site'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { hosts, pick } from '../../../test/support/hosts.js'
import { read, root } from '../../../test/support/project.js'

describe('loadConfig', () => {
  test.each([
    ['markmoor.config.json', '\uFEFF{ "style": "docutils" }'],
    ['markmoor.config.mjs', "export default { style: 'docutils' }"],
    ['markmoor.config.js', "export default Promise.resolve({ style: 'docutils' })"],
  ])('finds %s above a folder', async (name, text) => {
    const { cwd, path } = folderOf({ [name]: text, 'package.json': '{"type":"module"}', 'docs/a.md': '' })
    expect(await loadConfig(path('docs'))).toEqual({ style: 'docutils', root: cwd })
  })

  test('looks no further than the repository', async () => {
    const { path } = folderOf({ ...config({ style: 'docutils' }), 'inner/.git/HEAD': '' })
    expect(await loadConfig(path('inner'))).toEqual({ root: path('inner') })
  })

  test.each([
    [config({ stile: 'github' }), /markmoor.config.json: .*Did you mean "style"/],
    [config({ overrides: [{ style: 'github' }] }), /files/],
    [config([]), /an object of options/],
    [{ 'markmoor.config.json': '{' }, /Cannot read .*markmoor.config.json/],
    [{ ...config({}), 'markmoor.config.mjs': '' }, /Keep one/],
  ])('refuses %j', async (files, message) => {
    await expect(loadConfig(folderOf(files).cwd)).rejects.toThrow(message)
  })
})

describe('fileReader', () => {
  function setUp() {
    const { path } = folderOf({ 'docs/a.md': 'inside', 'docs-private/b.md': 'outside' })
    symlinkSync(path('docs-private/b.md'), path('docs/file.md'))
    symlinkSync(path('docs-private'), path('docs/folder'))
    symlinkSync(path('docs/a.md'), path('docs/own.md'))
    return (name) => fileReader(path('docs'))(`${path('docs')}/${name}`)
  }

  test.each(['a.md', 'own.md', '../docs/a.md'])('reads %s', (name) => {
    expect(setUp()(name)).toBe('inside')
  })

  test.each(['../docs-private/b.md', '../gone.md', 'file.md', 'folder/b.md'])('refuses %s', (name) => {
    expect(() => setUp()(name)).toThrow('outside the folder')
  })

  test('names what is wrong with a file inside', () => {
    expect(() => setUp()('gone.md')).toThrow('no such file')
    expect(() => setUp()('.')).toThrow('not a file')
  })
})

describe('indexSite', () => {
  test.each([
    [undefined, ['a/b.html', 'a/index.html', 'index.html']],
    ['/manual/{route}/', ['/manual/a/bee/', '/manual/a/', '/manual/']],
    ['{route}', ['a/bee', 'a/', '']],
    [(path, { slug }) => slug ?? path, ['bee', 'a/index.md', 'index.md']],
  ])('makes URLs with %s', async (pageUrl, urls) => {
    const { cwd } = folderOf({ 'index.md': '', 'a/index.md': '', 'a/b.md': '---\nslug: bee\n---' })
    expect(Object.values((await indexSite(cwd, { pageUrl })).pages).map(({ url }) => url)).toEqual(urls)
  })

  test('tells of a label that two pages define', async () => {
    const heard = []
    const { cwd } = folderOf({ 'a.md': '(x)=\n# A', 'b.md': '(x)=\n# B' })
    await indexSite(cwd, {}, { onMessage: ({ code, file }) => heard.push([code, file]) })
    expect(heard).toEqual([['duplicate-id', join(cwd, 'b.md')]])
  })
})

// What users have stored must open in every later release. Add to this folder, and change nothing in it.
describe('a stored config and index of format 1', () => {
  const stored = join(root, 'test/fixtures/stored')
  const index = JSON.parse(read('test/fixtures/stored/index-1.json'))

  test('are what the pages give, but for the toctrees that an index now has too', async () => {
    const made = await indexSite(join(stored, 'docs'))
    delete made.pages['index.md'].toctrees
    expect(made).toEqual(index)
  })

  test('pass the check', async () => {
    const args = ['check', join(stored, 'docs'), '--since', join(stored, 'index-1.json')]
    expect(await folderOf().markmoor(args)).toMatchObject({ status: 0, out: '' })
  })

  test.each(Object.entries(hosts))('resolve references across pages in %s', async (_, host) => {
    const render = host({ ...(await loadConfig(stored)), site: index })
    const { html, messages } = render(
      read('test/fixtures/stored/docs/index.md'),
      join(stored, 'docs/index.md'),
    )
    expect(messages).toEqual([])
    expect(pick(html, 'h1 @id')).toEqual(['tides-moons'])
    expect(pick(html, 'a')).toEqual([
      'The pull',
      'Fig. 1',
      '(1)',
      'Forces',
      '7',
      'Forces',
      'The pull',
      'Notes',
    ])
    expect(pick(html, 'a @href').slice(0, 5)).toEqual([
      '/manual/guide/forces/#pull',
      '/manual/guide/forces/#moon',
      '/manual/guide/forces/#equation-gravity',
      '/manual/guide/forces/',
      'https://example.org/tickets/7',
    ])
    expect(pick(render('# Tides & moons', join(stored, 'README.md')).html, 'h1 @id')).toEqual([
      'tides--moons',
    ])
  })
})

test("a page's URL follows its front matter, once pageUrl is set", async () => {
  const page = (field) => `---\n${field}\n---\n`
  const { cwd } = folderOf({
    'a.md': page('slug: /'),
    'g/b.md': page('id: c'),
    'g/d.md': page('permalink: /e/'),
  })
  const urls = async (options) => Object.values((await indexSite(cwd, options)).pages).map(({ url }) => url)
  expect(await urls({ pageUrl: '/docs/{route}' })).toEqual(['/docs/', '/docs/g/c', '/docs/e/'])
  expect(await urls({})).toEqual(['a.html', 'g/b.html', 'g/d.html'])
})

test('the index has what is included only where the hosts will read it', async () => {
  const files = { 'a.md': '::include[p.txt]', 'b.md': '::include[p.txt]', 'p.txt': '# Part' }
  const { cwd } = folderOf({ ...files, ...config({ overrides: [{ files: 'b.md', readFile: '.' }] }) })
  expect(Object.values((await indexSite(cwd)).pages).map(({ title }) => title)).toEqual(['', 'Part'])
})

test("indexSite reads a generator's site by the options alone, unless they name its profile", async () => {
  const { path } = folderOf({ 'mkdocs.yml': 'site_name: T', 'docs/a.md': '# Salt & pepper' })
  const pageOf = async (options) =>
    (await indexSite(path('docs'), { root: path('.'), ...options })).pages['a.md']
  expect(await pageOf({})).toMatchObject({ url: 'a.html', anchors: [{ id: 'salt--pepper' }] })
  expect(await pageOf({ profile: 'mkdocs' })).toMatchObject({ url: '/a/', anchors: [{ id: 'salt-pepper' }] })
})
