import { describe, expect, test } from 'vitest'
import { brokenLines, vitePressSite } from '../../../test/fixtures/vitepress-site.js'
import { folderOf } from '../../../test/support/folder.js'

const siteOf = (settings, files) =>
  folderOf({ '.vitepress/config.ts': `export default { ${settings} }`, ...files })
const linesOf = async (site) => (await site.findings()).map((each) => each.replace(/:\d+ .*/s, '')).sort()
const VERSION_2 = { 'package.json': '{ "devDependencies": { "vitepress": "^2.0.0-alpha.21" } }' }

test.each([false, true])('finds the links that the build breaks, with cleanUrls %s', async (cleanUrls) => {
  const files = vitePressSite(cleanUrls)
  expect(await linesOf(folderOf(files))).toEqual(brokenLines(files))
})

test.each([
  [
    'a slug function',
    "markdown: { anchor: { slugify: (text) => text.trim().replace(/\\s+/g, '_') } }",
    { 'a.md': '## Set Up\n[a](#Set_Up)\n[BROKEN](#set-up)' },
  ],
  [
    'a function for rewrites',
    "rewrites(id) { return id.replace(/^pages\\//, '') }",
    { 'pages/a.md': '[a](/a)\n[BROKEN](/pages/a)' },
  ],
  [
    'other braces',
    "markdown: { attrs: { leftDelimiter: '%{', rightDelimiter: '}%' } }",
    { 'a.md': '## A %{#own}%\n## B {#plain}\n[a](#own)\n[b](#b-plain)\n[BROKEN](#plain)' },
  ],
  ['a config that is extended', "extends: { srcDir: 'src' }", { 'src/a.md': '[a](/a)\n[BROKEN](/src/a)' }],
  [
    'another public folder',
    "vite: { publicDir: 'static' }",
    { 'a.md': '![a](/a.png)\n![BROKEN](/b.png)', 'static/a.png': '', 'public/b.png': '' },
  ],
  ['math', 'markdown: { math: true }', { 'a.md': '$f[i](x)$\n[BROKEN](x)' }],
  [
    'includes that are missing, shown or endless',
    '',
    {
      'a.md':
        '<!--@include: ./BROKEN.md-->\n\n```\n<!--@include: ./shown.md-->\n```\n\n<!--@include: ./a.md-->',
    },
  ],
  [
    'a page that is imported',
    '',
    {
      'a.md': "<script setup>\nimport Other from './b.md'\n</script>\n\n<Other />\n\n[a](#bee)\n[BROKEN](#c)",
      'b.md': '# Bee',
    },
  ],
  [
    'the fragments of VitePress 2',
    '',
    { ...VERSION_2, 'a.md': '## Set up\n## B {#b_1}\n[a](#Set_Up)\n[BROKEN](./a#b_1)' },
  ],
  [
    'the includes of VitePress 2',
    "srcExclude: ['parts'], rewrites: { 'a.md': 'deep/a.md' }",
    {
      ...VERSION_2,
      'a.md': '<!--@include: ./parts/p.md#one-->\n\n[a](#inner)\n[BROKEN](#two)',
      'parts/p.md': '## One\n[a](../deep/a.md)\n### Inner\n## Two',
    },
  ],
])('knows %s', async (_, settings, files) => {
  expect(await linesOf(siteOf(settings, files))).toEqual(brokenLines(files))
})

test.each([
  ['rewrites: fromElsewhere()', '[a](/gone)', /rewrites are computed/],
  ['markdown: { anchor: { slugify: fromElsewhere } }', '[a](#gone)', /slugify cannot be read/],
  ['', '<FromPackage />\n\n[a](#gone)', /a component may add ids/],
])('with {%s}, leaves %j unchecked and says why', async (settings, page, reason) => {
  const { status, out, err } = await siteOf(settings, { 'a.md': page }).markmoor('check --unchecked')
  expect(out + err).toMatch(reason)
  expect(status).toBe(0)
})

describe('pin', () => {
  test.each([
    ['', '## 2 masts {#_2-masts}\n'],
    ["markdown: { attrs: { leftDelimiter: '%{', rightDelimiter: '}%' } }", '## 2 masts %{#_2-masts}%\n'],
    ['markdown: { attrs: { disable: true } }', '## 2 masts\n'],
  ])('with {%s} gives %j', async (settings, pinned) => {
    const site = siteOf(settings, { 'a.md': '## 2 masts\n' })
    await site.markmoor('pin --write a.md')
    expect(site.text('a.md')).toBe(pinned)
  })

  test('counts the headings that a page includes', async () => {
    const site = siteOf("srcExclude: ['part.md']", {
      'a.md': '<!--@include: ./part.md-->\n\n## A\n',
      'part.md': '## A\n',
    })
    await site.markmoor('pin --write a.md')
    expect(site.text('a.md')).toBe('<!--@include: ./part.md-->\n\n## A {#a-1}\n')
  })
})
