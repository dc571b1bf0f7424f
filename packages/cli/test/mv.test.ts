import { existsSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'

/** Moves, and gives the folder and what was said. Nothing may be left unmended. */
async function moved(files, ...paths) {
  const folder = folderOf(files)
  const { status, err } = await folder.markmoor(['mv', ...paths, '--write'])
  expect({ status, err }).toMatchObject({ status: 0 })
  return { ...folder, err }
}

describe('a link to what moves', () => {
  test.each([
    ['[a](ropes.md#hitch "Title")', '[a](gear/cord.md#hitch "Title")'],
    ['[a](./ropes?x=1#hitch)', '[a](./gear/cord?x=1#hitch)'],
    ['[a](ropes.html) [b](ropes/)', '[a](gear/cord.html) [b](gear/cord/)'],
    ['[a](/ropes.md) [b](/ropes)', '[a](/gear/cord.md) [b](/gear/cord)'],
    ['[a](<ropes.md>) [b](\n  ropes.md\n)', '[a](<gear/cord.md>) [b](\n  gear/cord.md\n)'],
    ['[ropes.md]\n\n[ropes.md]: ropes.md "T"', '[ropes.md]\n\n[ropes.md]: gear/cord.md "T"'],
    ['[unused]:\n  <ropes.md>', '[unused]:\n  <gear/cord.md>'],
    ["<a\n  href='ropes.md'>a</a> <a href=ropes>", "<a\n  href='gear/cord.md'>a</a> <a href=gear/cord>"],
    ['| a |\n| - |\n| [a](ropes.md) |', '| a |\n| - |\n| [a](gear/cord.md) |'],
    ['- a\n\n    [a](ropes.md)', '- a\n\n    [a](gear/cord.md)'],
    ['{doc}`ropes` {doc}`A </ropes>`', '{doc}`gear/cord` {doc}`A </gear/cord>`'],
    [':doc:`ropes` :doc[ropes]', ':doc:`gear/cord` :doc[gear/cord]'],
    ['{download}`A <ropes.md>`', '{download}`A <gear/cord.md>`'],
    [
      '```{toctree}\n:hidden:\nropes\nA <ropes.md>\n```',
      '```{toctree}\n:hidden:\ngear/cord\nA <gear/cord.md>\n```',
    ],
    ['.. toctree::\n\n   ropes\n\nropes', '.. toctree::\n\n   gear/cord\n\nropes'],
    ['```{include} ropes.md\n```', '```{include} gear/cord.md\n```'],
    ['.. literalinclude:: ./ropes.md', '.. literalinclude:: ./gear/cord.md'],
    ['```{exercise}\n[a](ropes.md)\n```', '```{exercise}\n[a](gear/cord.md)\n```'],
    [':::{card}\n:link: ropes\n:::', ':::{card}\n:link: gear/cord\n:::'],
  ])('keeps its spelling: %j', async (before, after) => {
    const { text } = await moved({ 'a.md': before, 'ropes.md': '# Hitch' }, 'ropes.md', 'gear/cord.md')
    expect(text('a.md')).toBe(after)
  })

  test.each([
    '`[a](ropes.md)` and ``{doc}`ropes` ``',
    '```md\n[a](ropes.md)\n```',
    '````md\n```{include} ropes.md\n```\n````',
    '```{code-block} md\n[a](ropes.md)\n```',
    'Text\n\n    [a](ropes.md)\n\n    [b]: ropes.md',
    '<!-- [a](ropes.md) -->',
    ':::{card}\n:link: ropes\n:link-type: ref\n:::',
    '\\[a](ropes.md), ropes.md, [b](https://example.com/ropes.md)',
  ])('is not looked for in what only shows one: %j', async (shown) => {
    const files = { 'a.md': `[a](ropes.md)\n\n${shown}`, 'ropes.md': '' }
    expect((await moved(files, 'ropes.md', 'b.md')).text('a.md')).toBe(`[a](b.md)\n\n${shown}`)
  })

  test('is encoded as its place and its old spelling need', async () => {
    const page = '[a](caf%C3%A9.md) [b](<café.md>) <a href="café.md">'
    const { text } = await moved({ 'a.md': page, 'café.md': '' }, 'café.md', 'thé (1/#.md')
    expect(text('a.md')).toBe('[a](th%C3%A9%20%281/%23.md) [b](<thé (1/%23.md>) <a href="thé (1/%23.md">')
  })

  test('may name an image, or a folder', async () => {
    const files = {
      'a.md':
        '[![a](k/x.png)](k/x.png) <img srcset="k/x.png 1x, y.png 2x"> [k](k/) [k](k)\n\n```{figure} k/x.png\n```',
      'k/x.png': '',
      'k/index.md': '[a](../a.md) ![x](x.png)',
      'y.png': '',
    }
    const { text } = await moved(files, 'k', 'm/n')
    expect(text('a.md')).toBe(files['a.md'].replace(/(?<=[(" ])k(?=[/)])/g, 'm/n'))
    expect(text('m/n/index.md')).toBe('[a](../../a.md) ![x](x.png)')
  })

  test('may name a notebook or a static file', async () => {
    const files = {
      'a.md': "[n](k/n) <img src={useBaseUrl('/k/x.png')} />",
      'k/n.ipynb': '',
      'static/k/x.png': '',
    }
    const { markmoor, text } = await moved(files, 'k', 'm')
    await markmoor('mv static/k static/m --write')
    expect(text('a.md')).toBe("[n](m/n) <img src={useBaseUrl('/m/x.png')} />")
  })

  test('follows pageUrl', async () => {
    const files = { ...config({ pageUrl: '/x/{path}/' }), 'a.md': '[b](../b/) [b](/x/b/)', 'b.md': '' }
    const { text, err } = await moved(files, 'b.md', 'c/')
    expect(text('a.md')).toBe('[b](../c/b/) [b](/x/c/b/)')
    expect(err).toContain('redirect: /x/b/ -> /x/c/b/')
  })
})

describe('under a generator', () => {
  test('MkDocs: files, URLs, snippets and nav', async () => {
    const { text, err } = await moved(
      {
        'mkdocs.yml':
          'site_name: T\nmarkdown_extensions: [pymdownx.snippets]\nnav:\n  - B: b.md\n  - ab.md\n',
        'README.md': '[b](docs/b.md)',
        'docs/a.md': '[b](b.md) <a href="../b/">\n\n--8<-- "docs/b.md:1:1"\n',
        'docs/b.md': '# B\n\n<img src="../x.png"> ![x](x.png)',
        'docs/x.png': '',
      },
      'docs/b.md',
      'docs/c/index.md',
    )
    expect(text('README.md')).toBe('[b](docs/c/index.md)')
    expect(text('docs/a.md')).toBe('[b](c/index.md) <a href="../c/">\n\n--8<-- "docs/c/index.md:1:1"\n')
    expect(text('docs/c/index.md')).toBe('# B\n\n<img src="../x.png"> ![x](../x.png)')
    expect(text('mkdocs.yml')).toContain('  - B: c/index.md\n  - ab.md\n')
    expect(err).toContain('needs a redirect: /b/ -> /c/\n')
  })

  test('MkDocs: a link that would arrive by luck is mended too', async () => {
    const files = {
      'mkdocs.yml': 'site_name: T',
      'docs/k/m/a.md': '![x](../../x.png) <img src="../../../x.png">',
      'docs/x.png': '',
    }
    const { text } = await moved(files, 'docs/k/m/a.md', 'docs')
    expect(text('docs/a.md')).toBe('![x](x.png) <img src="../x.png">')
  })

  test('Docusaurus: imports, JSX, and a URL that a slug keeps', async () => {
    const page = (path) =>
      `import P from '${path}_p.mdx'\nimport C from '${path}c'\n\n<P />\n\n<img src={require('${path}x.png').default} />`
    const { text, err } = await moved(
      {
        'docusaurus.config.js':
          "export default { baseUrl: '/', presets: ['classic'], themeConfig: { to: 'docs/k/b' } }",
        'docs/a.md': '[b](/docs/k/b) <Link to="/docs/k/b">b</Link> [s](/docs/fixed) [s](k/s.md)',
        'docs/k/b.mdx': page('../'),
        'docs/k/s.md': '---\nslug: /fixed\n---\n',
        'docs/_p.mdx': '',
        'docs/c.js': '',
        'docs/x.png': '',
      },
      'docs/k',
      'docs/m/n',
    )
    expect(text('docs/a.md')).toBe(
      '[b](/docs/m/n/b) <Link to="/docs/m/n/b">b</Link> [s](/docs/fixed) [s](m/n/s.md)',
    )
    expect(text('docs/m/n/b.mdx')).toBe(page('../../'))
    expect(err.match(/redirect:.*/g)).toEqual(['redirect: /docs/k/b -> /docs/m/n/b'])
    expect(err).toContain('docusaurus.config.js still names the old path')
  })

  test('Starlight: a link to a missing translation keeps its language', async () => {
    const files = {
      'astro.config.mjs': `import starlight from '@astrojs/starlight'
        export default { integrations: [starlight({ locales: { root: { lang: 'en' }, es: { lang: 'es' } } })] }`,
      'src/content/docs/es/a.md': '[b](/es/k/b/) [b](../k/b/) [b](/k/b/)',
      'src/content/docs/k/b.md': '',
    }
    const { text } = await moved(files, 'src/content/docs/k', 'src/content/docs/m/n')
    expect(text('src/content/docs/es/a.md')).toBe('[b](/es/m/n/b/) [b](../m/n/b/) [b](/m/n/b/)')
  })

  test('VitePress: includes, snippets and front matter', async () => {
    const page = (path) =>
      `---\nnext:\n  link: /${path}\ntitle: b\n---\n<!--@include: ./${path}.md{1,1}-->\n\n<<< @/${path}.md{1}\n`
    const files = {
      '.vitepress/config.js': "export default { x: [{ link: '/b' }] }",
      'a.md': page('b'),
      'b.md': 'B',
    }
    const { text, err } = await moved(files, 'b.md', 'c/d.md')
    expect(text('a.md')).toBe(page('c/d'))
    expect(err).toContain('.vitepress/config.js still names the old path, in line 1.')
  })

  test("none: a book's table of contents is named", async () => {
    const { err } = await moved(
      { 'book/_toc.yml': 'root: a\nchapters:\n- file: b\n', 'book/b.md': '' },
      'book/b.md',
      'book/c.md',
    )
    expect(err).toContain('book/_toc.yml still names the old path, in line 3.')
    expect(err).toContain('redirect: /b.html -> /c.html')
  })

  test('none: the name of a document climbs no higher than conf.py', async () => {
    const files = { 'd/conf.py': '', 'd/a.rst': ':doc:`../b` :doc:`../x`', 'd/b.md': '', 'd/x.md': '' }
    expect((await moved(files, 'd/b.md', 'd/c.md')).text('d/a.rst')).toBe(':doc:`c` :doc:`../x`')
  })

  test("none: Sphinx's rST documents are mended too", async () => {
    const page = (path) =>
      `Title\n~~~~~\n\n:doc:\`${path}/b\`\n\n.. image:: ${path}/x.png\n\n.. toctree::\n   :glob:\n\n   ${path}/*\n`
    const { text } = await moved({ 'a.rst': page('k'), 'k/b.md': '', 'k/x.png': '' }, 'k', 'm/n')
    expect(text('a.rst')).toBe(page('m/n'))
  })
})

describe('safety', () => {
  test.each(['docs/gear.md', 'docs/gear/index.md'])(
    'a page does not take the URL of another, as %s would',
    async (to) => {
      const { markmoor, path } = folderOf({
        'mkdocs.yml': 'site_name: T',
        'docs/ropes.md': '',
        'docs/gear/README.md': '',
      })
      const { err } = await markmoor(`mv docs/ropes.md ${to} --write`)
      expect(err).toContain(`this page would share its URL "/gear/" with ${to}`)
      expect(existsSync(path('docs/ropes.md'))).toBe(true)
    },
  )

  test('without --write there is only a diff', async () => {
    const { markmoor, text, path } = folderOf({ 'a.md': '[b](b.md)\n', 'b.md': '' })
    const { status, out } = await markmoor('mv b.md c.md')
    expect([status, text('a.md'), existsSync(path('c.md'))]).toEqual([0, '[b](b.md)\n', false])
    expect(out).toMatch(/rename to c\.md\n.*-\[b\]\(b\.md\)\n\+\[b\]\(c\.md\)\n/s)
  })

  test.each([
    ['a.md b.md', 'b.md exists already'],
    ['k k/m', 'into itself'],
    ['a.md ../a.md', 'within the project'],
    ['a.md b.md/c.md', 'not a directory'],
    ['x.md y.md', 'no file or folder'],
    ['a.md', 'two paths'],
  ])('mv %s is refused', async (paths, reason) => {
    const { status, err } = await folderOf({ 'a.md': '', 'b.md': '', 'k/c.md': '' }).markmoor(
      `mv ${paths} --write`,
    )
    expect([status, err]).toEqual([2, expect.stringContaining(reason)])
  })

  test('a link that cannot be mended holds the move back, until --force', async () => {
    const { markmoor, path } = folderOf({
      'mkdocs.yml': 'site_name: T',
      'docs/a.md': '[b](b.md)',
      'docs/b.md': '',
    })
    const { status, err } = await markmoor('mv docs/b.md b.md --write')
    expect([status, existsSync(path('b.md'))]).toEqual([1, false])
    expect(err).toMatch(
      /^docs\/a\.md:1:5: error: No path can take the place of "b\.md".*no page of the site.*Nothing has moved/s,
    )
    expect((await markmoor('mv docs/b.md b.md --write --force')).status).toBe(1)
    expect(existsSync(path('b.md'))).toBe(true)
  })

  test('a path that cannot be found in the text is reported', async () => {
    const files = { ...config({ substitutions: { b: 'b.md' } }), 'a.md': '{doc}`{{b}}`', 'b.md': '' }
    const { status, err } = await folderOf(files).markmoor('mv b.md c.md --write')
    expect([status, err]).toEqual([1, expect.stringContaining('After the move: The site has no page "b.md"')])
  })

  test('a page that cannot be read holds back only a move that it may name', async () => {
    const { markmoor } = folderOf({
      'a.md': Buffer.from('caf\xe9 [r](ropes.md)', 'latin1'),
      'ropes.md': '',
      'knots.md': '',
    })
    expect((await markmoor('mv knots.md k.md --write')).status).toBe(0)
    expect((await markmoor('mv ropes.md r.md --write')).err).toMatch(/^a\.md.*not UTF-8.*Nothing has moved/s)
  })

  test('a symbolic link that would be left dangling is reported', async () => {
    const { markmoor, path } = folderOf({ 'a.md': '' })
    symlinkSync('a.md', path('b.md'))
    const { status, err } = await markmoor('mv a.md c.md --write')
    expect([status, err]).toEqual([1, expect.stringMatching(/^b\.md:1:1/)])
  })
})

describe('an image of several formats', () => {
  const files = {
    'conf.py': "extensions = ['myst_parser']",
    'index.md': '```{figure} art/curve.*\n```\n\n![a](art/curve.*) ![a](/art/curve.*)\n',
    'more.rst': '.. image:: art/curve.*\n',
    'art/curve.pdf': '',
    'art/curve.svg': '',
  }

  test('keeps its star in every spelling', async () => {
    const { markmoor, text } = folderOf(files)
    expect((await markmoor('mv art pictures --write')).status).toBe(0)
    for (const page of ['index.md', 'more.rst'])
      expect(text(page)).toBe(files[page].replaceAll('art', 'pictures'))
  })

  test.each(['pdf', 'svg'])('does not lose its %s', async (format) => {
    const { err } = await folderOf(files).markmoor(`mv art/curve.${format} curve.${format} --write`)
    expect(err).toMatch(/not all of them would move.*Nothing has moved/s)
  })
})

test('the folders that a move has emptied are removed, and no other', async () => {
  const { markmoor, path } = folderOf({ 'a/keep.png': '', 'a/b/c/page.md': '', 'notes.md/x.txt': '' })
  expect((await markmoor('mv a/b/c/page.md page.md --write')).status).toBe(0)
  expect([existsSync(path('a/b')), existsSync(path('a'))]).toEqual([false, true])
})

test('a link to a folder that would be emptied holds the move back', async () => {
  const { markmoor } = folderOf({ 'a.md': '[all](old/)', 'old/b.md': '' })
  expect((await markmoor('mv old/b.md b.md --write')).err).toContain('Nothing has moved.')
})
