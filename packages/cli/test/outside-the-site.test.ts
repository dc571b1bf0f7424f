import { expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

test.each(['check', 'check --built out --base /kit/'])('%s warns of a forgotten base', async (args) => {
  const { status, err } = await folderOf({
    'mkdocs.yml': 'site_name: T\nsite_url: https://example.org/kit/',
    'docs/index.md': '[a](/guide/) [b](/blog/) [c](/)',
    'docs/guide.md': '',
    'out/index.html': '<a href="/guide/">a</a> <a href="/blog/">b</a> <a href="/">c</a>',
    'out/guide/index.html': '',
  }).markmoor(args)
  expect(status).toBe(0)
  expect(err).toContain(`1 link may have forgotten the site's base, and would arrive with it: "/guide/".`)
})

test.each(['.git other', 'a.md .git/a.md'])("mv %s leaves git's folder alone", async (paths) => {
  const { markmoor, text } = folderOf({ 'a.md': '# A' })
  expect(await markmoor(`mv ${paths} --write`)).toMatchObject({
    status: 2,
    err: expect.stringContaining('belongs to git'),
  })
  expect([text('a.md'), text('.git/HEAD')]).toEqual(['# A', ''])
})

test.each([
  ['web/.vitepress/config.js', 'export default {}', 'web/a.md', '<<< @/code/a.js\n'],
  ['web/mkdocs.yml', 'markdown_extensions: [pymdownx.snippets]', 'web/docs/a.md', '--8<-- "code/a.js"\n'],
  ['web/docusaurus.config.js', 'export default {}', 'web/docs/a.mdx', "import A from '@site/code/a.js'\n"],
])(
  'mv of the whole site of %s keeps the paths that count from its top',
  async (name, config, page, source) => {
    const { markmoor, text } = folderOf({ [name]: config, [page]: source, 'web/code/a.js': '' })
    expect((await markmoor('mv web site --write')).status).toBe(0)
    expect(text(page.replace('web', 'site'))).toBe(source)
  },
)

test("SARIF's paths count from the top of the repository that is checked", async () => {
  const checked = folderOf({ 'docs/a.md': '[a](gone.md)' })
  const { out } = await folderOf().markmoor(['check', checked.path('docs'), '--format', 'sarif'])
  expect(out).toContain('"uri": "docs/a.md"')
})
