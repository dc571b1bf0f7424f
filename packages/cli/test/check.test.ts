import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'

const site = {
  'index.md': '# Home',
  'guide/index.md': '# Guide',
  'guide/set up.md': '# Café\n\n## Install the tool\n\n<a name="old"></a>\n\n**term**{#term}\n',
  'guide/résumé.md': '# R',
  'guide/moon.png': '',
  'api/README.md': '# API',
  'plain.html': '<p id="here">',
}
const faultsOf = async (page, more = {}, args = '') =>
  (await folderOf({ ...site, ...more, 'page.md': page }).findings(args)).map((each) =>
    each.replace(/^\S+ /, ''),
  )

describe('output', () => {
  const files = { 'a.md': '# A\n\nSee [b](b.md#twoo).\n', 'b.md': '# Two' }
  const message = 'Nothing in "b.md" has the id "twoo". Did you mean "#two"?'

  test('as text has the place, the source line and a suggestion', async () => {
    expect(await folderOf(files).markmoor('check')).toEqual({
      status: 1,
      out: `a.md:3:5: warning: ${message} [broken-link]\n  3 | See [b](b.md#twoo).\n    |     ^\n`,
      err: 'Checked 2 pages: 1 finding.\n',
    })
  })

  test('as JSON is an array of messages', async () => {
    expect(JSON.parse((await folderOf(files).markmoor('check --format json')).out)).toEqual([
      {
        code: 'broken-link',
        severity: 'warning',
        message,
        file: 'a.md',
        line: 3,
        column: 5,
        fingerprint: expect.any(String),
      },
    ])
  })

  test('for GitHub is annotations, which a name or a message cannot break', async () => {
    const { out } = await folderOf({ 'a,b.md': '[x](50%25%0A::error.md)' }).markmoor('check --format github')
    expect(out).toBe(
      '::warning file=a%2Cb.md,line=1,col=1,title=broken-link::There is no page or file "50%25%0A::error.md".\n',
    )
  })

  test("leaves out a page's control characters", async () => {
    expect((await folderOf({ 'a.md': '\x1b[2J [x](#y)' }).markmoor('check')).out).toContain('|  [2J [x](#y)')
  })

  test('is clean with status 0, and can leave codes out', async () => {
    const { markmoor } = folderOf({ 'a.md': '{kdb}`x`' })
    expect((await markmoor('check')).status).toBe(1)
    expect(await markmoor('check --ignore unknown-role')).toMatchObject({ status: 0, out: '' })
  })
})

describe('links', () => {
  test.each([
    'guide/set%20up.md#caf%C3%A9',
    '<guide/set up.md#café>',
    'guide/set%20up.html#install-the-tool',
    'guide/set%20up#old',
    'guide/set%20up/#term',
    'guide/',
    'guide#guide',
    'api/#api',
    'api/index.html',
    './guide/../index.md?x=1#home',
    '/guide/moon.png',
    'guide/moon.png#frame',
    'index.md#L1-L2',
    'index.md#',
    'plain.html#here',
    'https://example.invalid/gone',
    'mailto:a@example.org',
    '{{site.url}}/x',
  ])('%s arrives', async (url) => {
    expect(await faultsOf(`[x](${url})`)).toEqual([])
  })

  test.each([
    ['[x](guid/index.md)', 'There is no page or file "guid/index.md". Did you mean "guide/index.md"?'],
    ['[x](résumé.md)', 'Did you mean "guide/résumé.md"?'],
    ['[x](Guide/index.md)', 'Only the letter case differs. Did you mean "guide/index.md"?'],
    ['[x](guide/re\u0301sume\u0301.md)', 'Only the Unicode normalisation differs.'],
    ['[x](index.md#Home)', 'Only the letter case differs. Did you mean "#home"?'],
    ['[x](guide/set%20up.md#cafe\u0301)', 'Only the Unicode normalisation differs.'],
    ['[x](guide/set%20up.md#install)', 'Did you mean "#install-the-tool"?'],
    ['# Install the tool\n\n[x](#install)', 'Did you mean "#install-the-tool"?'],
    ['[x](index.md##home)', 'two "#" signs'],
    ['[x](plain.html#there)', 'Did you mean "#here"?'],
    ['[x](www.example.org)', 'Did you mean "https://www.example.org"?'],
    ['![x](guide/mon.png)', 'There is no file "guide/mon.png". Did you mean "guide/moon.png"?'],
    ['`x`_\n\n.. _x: gone.md', 'There is no page or file "gone.md".'],
    ['`x <gone.md>`_', 'There is no page or file "gone.md".'],
    ['{download}`gone.zip`', 'There is no page or file "gone.zip".'],
    ['<img src="sun.png">', 'There is no file "sun.png".'],
    ['<img srcset="guide/moon.png, sun.png 2x">', 'There is no file "sun.png".'],
    ['=== "Tab"\n\n    ??? note\n\n        [x](gone.md)', 'There is no page or file "gone.md".'],
    [':::figure[sun.png]\n:::', 'There is no file "sun.png".'],
    ['[x]\n\n[x]: gone.md', 'There is no page or file "gone.md".'],
    ['| a |\n| - |\n| [x](gone.md) |', 'There is no page or file "gone.md".'],
    ['a[^1]\n\n[^1]: [x](gone.md)', 'There is no page or file "gone.md".'],
  ])('%j is reported', async (page, message) => {
    expect(await faultsOf(page)).toEqual([expect.stringContaining(message)])
  })

  test('in code and comments are no links', async () => {
    expect(await faultsOf('`[x](a.md)`\n\n```\n[x](b.md)\n```\n\n<!-- <a href="c.md"> -->')).toEqual([])
  })

  test('that start with "/" count from a root', async () => {
    const page = '[x](/moon.png) [y](/README.md)'
    expect(await faultsOf(page)).toHaveLength(2)
    expect(await faultsOf(page, {}, '--root guide --root api')).toEqual([])
    expect(await faultsOf(page, config({ linkRoot: ['guide', 'api'] }))).toEqual([])
  })

  test('to pages may count from the root, as in Docusaurus', async () => {
    const files = { 'docs/a/b.md': '[x](api/c.md)', 'docs/api/c.md': '' }
    expect(await folderOf(files).findings()).toHaveLength(1)
    expect(
      await folderOf({ ...files, ...config({ linkRoot: 'docs', pageLinksFromRoot: true }) }).findings(),
    ).toEqual([])
  })

  test("follow the site's URLs and a page's front matter", async () => {
    const moved = { 'b.md': '---\nslug: elsewhere\n---\n# B', ...config({ pageUrl: '{route}/' }) }
    expect(await faultsOf('[x](../elsewhere/#b) <img src="../guide/moon.png">', moved)).toEqual([])
  })

  test('to generated pages can be passed over', async () => {
    const faults = await faultsOf('[x](built/a.html) [y](b.html)', config({ ignoreLinks: ['built/**'] }))
    expect(faults).toEqual(['There is no page or file "b.html".'])
  })

  test.each([
    '--8<-- "part.md"',
    'See {% include a.md %}',
    "import A, { toc } from '../../../test/cli/_a.mdx'",
  ])('into a page with %s are not doubted', async (text) => {
    expect(await faultsOf('[x](b.md#any)', { 'b.md': text })).toEqual([])
  })

  test('reach the indented headings of MDX', async () => {
    const page =
      '<Tabs>\n  <Tab>\n    ## One\n\n      ## Two\n\n    ```\n    [x](#y)\n    ```\n  </Tab>\n</Tabs>'
    expect(await faultsOf('[x](b.mdx#one) [y](b.mdx#two)', { 'b.mdx': page })).toEqual([])
  })

  test('within a page stay broken when another page has written that id', async () => {
    expect(await faultsOf('[x](#usage) {ref}`usage`', { 'b.md': '# Usage {#usage}' })).toEqual([
      expect.stringContaining('Nothing on this page has the id "usage"'),
    ])
  })

  test('in an included file are reported there, once', async () => {
    const page = '::include[parts/p.md]'
    expect(await folderOf({ 'a.md': page, 'b.md': page, 'parts/p.md': '\n[x](gone.md)' }).findings()).toEqual(
      ['parts/p.md:2:1 There is no page or file "gone.md".'],
    )
  })

  test('are found in MDX, but not in its code', async () => {
    const page =
      "import a from '../../../test/cli/[x](a.md)'\n\n<Tab>\n    [x](gone.md) <a href={url} />\n</Tab>"
    expect(await folderOf({ 'a.mdx': page }).findings()).toEqual([
      'a.mdx:4:5 There is no page or file "gone.md".',
    ])
  })
})

describe('a site', () => {
  test("has each page's own style, unless the flag names one", async () => {
    const { findings } = folderOf({
      ...config({ overrides: [{ files: 'docs/**', style: 'python-markdown' }] }),
      'README.md': '# A & b\n\n[x](docs/a.md#c-d)',
      'docs/a.md': '# C & d\n\n[x](../README.md#a--b)',
    })
    expect(await findings()).toEqual([])
    expect(await findings('--style github')).toEqual([expect.stringMatching(/^README.md:3:1 .*"#c--d"/)])
  })

  test('shares its labels, when one file is checked too', async () => {
    const { findings } = folderOf({
      ...config({}),
      'a/a.md': '{ref}`tea` {doc}`../b` [](#tea) [x](tea) {ref}`tee`',
      'b.md': '(tea)=\n# B',
    })
    const expected = [expect.stringMatching(/^a\/a.md:1:42 .*Did you mean "tea"/)]
    expect([await findings(), await findings('a/a.md')]).toEqual([expected, expected])
  })

  test('reports a label that two pages define', async () => {
    expect(await folderOf({ 'a.md': '(tea)=\n# A', 'b.md': '\n.. _Tea:\n\n# B' }).findings()).toEqual([
      'b.md:2:1 The label "tea" is also defined at a.md:1. Rename one.',
    ])
  })

  test('leaves out node_modules, what git ignores and what the config excludes', async () => {
    const names = ['node_modules/a', 'dist/a', 'docs/a.tmp', 'docs/keep.tmp', 'drafts/a', 'docs/a']
    const { findings } = folderOf({
      ...Object.fromEntries(names.map((name) => [`${name}.md`, '[x](#y)'])),
      ...config({ exclude: ['drafts'] }),
      '.gitignore': '/dist\n*.tmp.md',
      'docs/.gitignore': '!keep.tmp.md',
    })
    const files = async (args) => (await findings(args)).map((each) => each.split(':')[0])
    expect(await files()).toEqual(['docs/a.md', 'docs/keep.tmp.md'])
    expect(await files('docs')).toEqual(['docs/a.md', 'docs/keep.tmp.md'])
    expect(await files('dist')).toEqual(['dist/a.md'])
  })
})

describe('--since', () => {
  async function changed(before, changes) {
    const folder = folderOf(before)
    folder.write({ 'index.json': (await folder.markmoor('index docs')).out, ...changes })
    return folder
  }

  test.each(['docs', '.', 'docs/a.md'])('in %s suggests the label that keeps an anchor', async (path) => {
    const page = (label, title) => ({ 'docs/a.md': `# A\n\n${label}## ${title}\n\n## End\n` })
    const { findings, write } = await changed(page('', 'Set up'), page('', 'Installation'))
    expect(await findings(`${path} --since index.json`)).toEqual([
      'docs/a.md:3:1 The anchor "#set-up" of "Set up" is gone. To keep it, put the label (set-up)= on a line above the heading "Installation".',
    ])
    write(page('(set-up)=\n', 'Installation'))
    expect(await findings(`${path} --since index.json`)).toEqual([])
  })

  test('suggests HTML where the style would change the label', async () => {
    const before = { ...config({ style: 'docutils' }), 'docs/a.md': '# A {#A_1}' }
    const { findings } = await changed(before, { 'docs/a.md': '# A' })
    expect(await findings('--since index.json')).toEqual([expect.stringContaining('put <a id="A_1"></a>')])
  })

  test.each([
    ['its front matter', { 'docs/a.md': '---\nslug: moved\n---\n# A' }],
    ['pageUrl', config({ pageUrl: '/v2/{route}/' })],
    ['exclude', config({ pageUrl: '/{route}/', exclude: ['docs/a.md'] })],
  ])('reports the anchors of a page whose URL %s has taken away', async (_, changes) => {
    const before = { ...config({ pageUrl: '/{route}/' }), 'docs/a.md': '# A', 'docs/b.md': '' }
    const { findings } = await changed(before, changes)
    expect((await findings('docs --since index.json'))[0]).toContain('page at "/a/" is gone')
  })

  test('reports the anchors of a page that is gone, unless its URL is left', async () => {
    const { findings, path, write } = await changed({ 'docs/a.md': '# A', 'docs/b.md': '# B' })
    rmSync(path('docs/b.md'))
    expect(await findings('docs --since index.json')).toEqual([
      expect.stringContaining('The page at "b.html" is gone, with its anchor.'),
    ])
    write({ 'docs/b.mdx': '# B' })
    expect(await findings('docs --since index.json')).toEqual([])
  })
})

test.each([
  ['::literalinclude[b.md]', 1],
  ['::include[b.md]{lines=1}', 1],
  ['# Z\n\n::include[b.md]', 0],
])('a link in a file counts as its own unless %j takes that line in', async (source, count) => {
  const { findings } = folderOf({ 'b.md': '# B\n\n[a](#z)', 'z.md': source })
  expect(await findings()).toHaveLength(count)
})

test('an image must name a file, though a link or a frame may name a folder or a page', async () => {
  const page = '![](img) ![](b) [a](img) [b](b) <iframe src="b"></iframe> <embed src="b.html">'
  expect(await folderOf({ 'a.md': page, 'b.md': '', 'img/l.png': '' }).findings()).toEqual([
    'a.md:1:1 There is no file "img".',
    'a.md:1:10 There is no file "b".',
  ])
})
