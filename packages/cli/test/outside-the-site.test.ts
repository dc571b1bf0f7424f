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
